<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <leader>00000nkm a2200000 a 4500</leader>
    <controlfield tag="001">p1</controlfield>
    <controlfield tag="008">200101q19001910stknnn            kneng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Example, Ada,</subfield><subfield code="d">1870-1950,</subfield><subfield code="e">photographer.</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="4"><subfield code="a">The steamer</subfield><subfield code="h">[graphic] /</subfield><subfield code="c">A. Example.</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="0"><subfield code="c">1905.</subfield></datafield>
    <datafield tag="520" ind1=" " ind2=" "><subfield code="a">At the pier, by the Café Royal</subfield></datafield>
    <datafield tag="541" ind1=" " ind2=" "><subfield code="a">Given by the harbour trust</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="7"><subfield code="a">Ships</subfield><subfield code="z">Dundee.</subfield><subfield code="2">lctgm</subfield></datafield>
    <datafield tag="650" ind1=" " ind2="7"><subfield code="a">Piers.</subfield></datafield>
    <datafield tag="856" ind1="4" ind2="1"><subfield code="u">https://example.org/items/1</subfield></datafield>
    <datafield tag="856" ind1="4" ind2="1"><subfield code="u">https://example.org/1.jpg</subfield></datafield>
  </record>
</collection>
