<?xml version="1.0" encoding="UTF-8"?>
<l:lidoWrap xmlns:l="http://www.lido-schema.org">
  <l:lido>
    <l:lidoRecID l:type="local">p1</l:lidoRecID>
    <l:descriptiveMetadata xml:lang="en">
      <l:objectIdentificationWrap>
        <l:titleWrap><l:titleSet>
          <l:appellationValue xml:lang="de">Der Dampfer</l:appellationValue>
          <l:appellationValue>The steamer</l:appellationValue>
        </l:titleSet></l:titleWrap>
        <l:objectDescriptionWrap><l:objectDescriptionSet>
          <l:descriptiveNoteValue>At the pier, by the Café Royal</l:descriptiveNoteValue>
        </l:objectDescriptionSet></l:objectDescriptionWrap>
      </l:objectIdentificationWrap>
      <l:eventWrap>
        <l:eventSet><l:event>
          <l:eventType><l:term>Acquisition</l:term></l:eventType>
          <l:eventActor><l:displayActorInRole>Given by the harbour trust</l:displayActorInRole></l:eventActor>
          <l:eventDate><l:displayDate>1990</l:displayDate></l:eventDate>
        </l:event></l:eventSet>
        <l:eventSet><l:event>
          <l:eventType><l:term>Production</l:term></l:eventType>
          <l:eventActor><l:actorInRole><l:actor><l:nameActorSet>
            <l:appellationValue l:pref="alternate">A. E.</l:appellationValue>
            <l:appellationValue l:pref="preferred">Example, Ada</l:appellationValue>
          </l:nameActorSet></l:actor></l:actorInRole></l:eventActor>
          <l:eventDate><l:date><l:earliestDate>1905</l:earliestDate><l:latestDate>1905</l:latestDate></l:date></l:eventDate>
          <l:eventPlace><l:displayPlace>Dundee</l:displayPlace></l:eventPlace>
        </l:event></l:eventSet>
      </l:eventWrap>
      <l:objectRelationWrap><l:subjectWrap><l:subjectSet><l:subject>
        <l:subjectConcept><l:term>Ships</l:term></l:subjectConcept>
        <l:subjectConcept><l:term>Piers</l:term></l:subjectConcept>
      </l:subject></l:subjectSet></l:subjectWrap></l:objectRelationWrap>
    </l:descriptiveMetadata>
    <l:administrativeMetadata xml:lang="en">
      <l:recordWrap><l:recordInfoSet><l:recordInfoLink>https://example.org/items/1</l:recordInfoLink></l:recordInfoSet></l:recordWrap>
      <l:resourceWrap><l:resourceSet>
        <l:resourceRepresentation l:type="image_thumb"><l:linkResource>https://example.org/small/1.jpg</l:linkResource></l:resourceRepresentation>
        <l:resourceRepresentation l:type="image_master"><l:linkResource>https://example.org/1.jpg</l:linkResource></l:resourceRepresentation>
      </l:resourceSet></l:resourceWrap>
    </l:administrativeMetadata>
  </l:lido>
</l:lidoWrap>
