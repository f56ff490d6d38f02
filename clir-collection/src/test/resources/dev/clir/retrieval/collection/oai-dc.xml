<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
  <request verb="ListRecords">https://example.org/oai</request>
  <ListRecords>
    <record>
      <header><identifier>p1</identifier><datestamp>2020-01-01</datestamp></header>
      <metadata>
        <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
          <dc:title xml:lang="de">Der Dampfer</dc:title>
          <dc:title xml:lang="en">The steamer</dc:title>
          <dc:description>At the pier, by the &lt;i&gt;Café&lt;/i&gt; Royal</dc:description>
          <dc:creator>Example, Ada</dc:creator>
          <dc:coverage>Dundee</dc:coverage>
          <dc:date>2020-01-01T10:00:00Z</dc:date>
          <dc:date>1905</dc:date>
          <dc:subject>Ships</dc:subject>
          <dc:subject>Piers</dc:subject>
          <dc:identifier>https://example.org/items/1</dc:identifier>
          <dc:identifier>https://example.org/1.jpg</dc:identifier>
          <dc:rights>Given by the harbour trust</dc:rights>
        </oai_dc:dc>
      </metadata>
    </record>
    <record><header status="deleted"><identifier>p2</identifier></header></record>
    <resumptionToken>page2</resumptionToken>
  </ListRecords>
</OAI-PMH>
