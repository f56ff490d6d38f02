<?xml version="1.0" encoding="UTF-8"?>
<modsCollection xmlns="http://www.loc.gov/mods/v3">
  <mods version="3.7">
    <titleInfo><nonSort>The </nonSort><title>steamer</title></titleInfo>
    <name type="personal">
      <namePart>Example, Ada</namePart>
      <namePart type="date">1870-1950</namePart>
      <role><roleTerm type="code">pht</roleTerm></role>
    </name>
    <name><namePart>Given by the harbour trust</namePart><role><roleTerm>donor</roleTerm></role></name>
    <originInfo><dateCreated>1905</dateCreated><dateCaptured>2020</dateCaptured></originInfo>
    <abstract>At the pier, by the Café Royal</abstract>
    <subject><topic>Ships</topic><geographic>Dundee</geographic></subject>
    <subject><topic>Piers</topic></subject>
    <relatedItem type="host"><titleInfo><title>Harbour albums</title></titleInfo></relatedItem>
    <location>
      <url access="preview">https://example.org/small/1.jpg</url>
      <url access="raw object">https://example.org/1.jpg</url>
      <url access="object in context">https://example.org/items/1</url>
    </location>
    <recordInfo><recordIdentifier>p1</recordIdentifier></recordInfo>
  </mods>
</modsCollection>
