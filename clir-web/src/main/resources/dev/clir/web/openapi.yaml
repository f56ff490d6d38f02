openapi: 3.0.3
info:
  title: clir
  version: "1"
  description: >-
    Searches English picture captions in Chinese, Japanese, Spanish or German. Every endpoint only
    reads. Parameters are percent-encoded UTF-8, and unknown ones are ignored. Offsets and lengths
    count UTF-16 units.
  license: { name: Apache-2.0 }
servers:
  - url: ..
paths:
  /api/search:
    get:
      operationId: search
      summary: Finds records, and answers as `clir search --format json` does.
      parameters:
        - $ref: "#/components/parameters/q"
        - $ref: "#/components/parameters/lang"
        - $ref: "#/components/parameters/prefer"
        - $ref: "#/components/parameters/top"
        - $ref: "#/components/parameters/skip"
        - name: explain
          in: query
          description: Whether each hit says which of its words matched.
          schema: { type: boolean, default: false }
        - $ref: "#/components/parameters/author"
        - $ref: "#/components/parameters/location"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/off"
        - $ref: "#/components/parameters/add"
        - $ref: "#/components/parameters/tick"
      responses:
        "200":
          description: The query as it was understood, and its hits, best first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Result" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "503": { $ref: "#/components/responses/Busy" }
  /api/suggest:
    get:
      operationId: suggest
      summary: Offers terms that would refine a search.
      parameters:
        - $ref: "#/components/parameters/q"
        - $ref: "#/components/parameters/lang"
        - $ref: "#/components/parameters/prefer"
        - name: top
          in: query
          description: How many terms to offer.
          schema: { type: integer, minimum: 1, maximum: 50, default: 10 }
        - name: into
          in: query
          description: The language of the translations, such as es or zh-Hant; by default the query's.
          schema: { type: string }
        - name: decline
          in: query
          description: Terms that were offered before and do not fit.
          schema: { $ref: "#/components/schemas/Terms" }
        - $ref: "#/components/parameters/author"
        - $ref: "#/components/parameters/location"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/off"
        - $ref: "#/components/parameters/add"
        - $ref: "#/components/parameters/tick"
      responses:
        "200":
          description: The terms, best first, and those already ticked.
          content:
            application/json:
              schema:
                type: object
                required: [query, language, suggestions, ticked]
                properties:
                  query: { type: string }
                  language: { $ref: "#/components/schemas/Language" }
                  suggestions: { type: array, items: { $ref: "#/components/schemas/Term" } }
                  ticked: { type: array, items: { $ref: "#/components/schemas/Term" } }
        "400": { $ref: "#/components/responses/BadRequest" }
        "503": { $ref: "#/components/responses/Busy" }
  /api/record:
    get:
      operationId: record
      summary: Returns one record.
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: The record, as it was indexed.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Record" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Busy" }
  /api/records:
    get:
      operationId: records
      summary: Lists the collection, in the index's order.
      parameters:
        - $ref: "#/components/parameters/top"
        - $ref: "#/components/parameters/skip"
      responses:
        "200":
          description: A page of records.
          content:
            application/json:
              schema:
                type: object
                required: [total, records]
                properties:
                  total: { type: integer, format: int64 }
                  records: { type: array, items: { $ref: "#/components/schemas/Record" } }
        "400": { $ref: "#/components/responses/BadRequest" }
        "503": { $ref: "#/components/responses/Busy" }
  /api/picture:
    get:
      operationId: picture
      summary: Returns an upright copy of a record's picture, without its metadata.
      parameters:
        - $ref: "#/components/parameters/id"
        - name: size
          in: query
          description: At most 560 or 1,600 pixels on the longer side.
          schema: { type: string, enum: [small, large], default: small }
      responses:
        "200":
          description: The picture, with an ETag.
          content:
            image/jpeg:
              schema: { type: string, format: binary }
        "304": { description: It has not changed since the ETag in If-None-Match. }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "422":
          description: The picture is damaged, or over 256 MB or 120 megapixels.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Error" }
        "503": { $ref: "#/components/responses/Busy" }
  /api/health:
    get:
      operationId: health
      summary: Says that the server is up. It never waits behind searches.
      responses:
        "200":
          description: The status is stale while the index's newest commit cannot be read.
          content:
            application/json:
              schema:
                type: object
                required: [status, records]
                properties:
                  status: { type: string, enum: [ok, stale] }
                  records: { type: integer, format: int64 }
components:
  parameters:
    q:
      name: q
      in: query
      description: Plain text, with optional quoted phrases and exclusions. It may be left out if there is a filter or a tick.
      schema: { type: string, maxLength: 1000 }
    lang:
      name: lang
      in: query
      description: The query's language; by default the server's --lang, or else detected.
      schema: { $ref: "#/components/schemas/Language" }
    prefer:
      name: prefer
      in: query
      description: The language to favour where a detected one is in doubt, such as the visitor's own.
      schema: { $ref: "#/components/schemas/Language" }
    top:
      name: top
      in: query
      description: How many records to return.
      schema: { type: integer, minimum: 1, maximum: 1000, default: 10 }
    skip:
      name: skip
      in: query
      description: How many to leave out first. With top, it may come to at most 10,000.
      schema: { type: integer, minimum: 0, maximum: 9999, default: 0 }
    id:
      name: id
      in: query
      required: true
      schema: { type: string }
    author:
      name: author
      in: query
      description: English words that the author must all hold.
      schema: { type: string, maxLength: 1000 }
    location:
      name: location
      in: query
      description: English words that the location must all hold.
      schema: { type: string, maxLength: 1000 }
    from:
      name: from
      in: query
      description: Only records from this year (1908, 44 BC), month (1908-04), decade (1920s) or century (late 19th century) on.
      schema: { type: string }
    to:
      name: to
      in: query
      description: Only records up to the end of this year, month, decade or century.
      schema: { type: string }
    "off":
      name: "off"
      in: query
      description: Translations to leave out, each `word:english`; `word:` leaves out the word.
      schema: { $ref: "#/components/schemas/Terms" }
    add:
      name: add
      in: query
      description: Translations to put in, each `word:english`.
      schema: { $ref: "#/components/schemas/Terms" }
    tick:
      name: tick
      in: query
      description: English terms that join the query, with their synonyms.
      schema: { $ref: "#/components/schemas/Terms" }
  responses:
    BadRequest:
      description: A parameter is missing, malformed or over its limit.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
    NotFound:
      description: There is no such record, or no picture for it in the picture folder.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
    Busy:
      description: Too much work is waiting. Retry-After says when to try again.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
  schemas:
    Language:
      type: string
      description: An ISO 639-1 code. A request may also give a tag such as pt-BR, or an alias such as no.
      enum: [zh, ja, es, de, en, ar, bg, ca, cs, da, el, et, fa, fi, fr, gl, gu, he, hi, hr, hu, hy, id, it, ka,
        ko, ku, lt, lv, mk, mn, mr, ms, my, nb, nl, pl, pt, ro, ru, sk, sl, sq, sr, sv, th, tr, uk, ur, vi]
    Strings: { type: array, items: { type: string } }
    Terms: { type: array, maxItems: 100, items: { type: string, maxLength: 200 } }
    Error:
      type: object
      required: [error]
      properties:
        error: { type: string, description: The reason in English. }
    Term:
      type: object
      required: [term, translation]
      properties:
        term: { type: string }
        translation: { type: string, description: Empty if there is none. }
        score: { type: number }
    Result:
      type: object
      required: [query, language, concepts, untranslated, warnings, hits]
      properties:
        query: { type: string }
        language: { $ref: "#/components/schemas/Language" }
        concepts: { type: array, items: { $ref: "#/components/schemas/Concept" } }
        exclusions:
          type: array
          description: What the query rules out. Absent if there is none.
          items: { $ref: "#/components/schemas/Concept" }
        notes:
          type: array
          description: What was assumed or missed in reading the query. Absent if there is none.
          items:
            type: object
            required: [kind, text, detail]
            properties:
              kind: { type: string, enum: [spelling, absent, language] }
              text: { type: string, description: The words as they were typed. }
              detail: { type: string, description: What they were read as. }
        untranslated: { $ref: "#/components/schemas/Strings" }
        warnings: { $ref: "#/components/schemas/Strings" }
        hits: { type: array, items: { $ref: "#/components/schemas/Record" } }
        adjustments:
          type: array
          description: With explain, what rescorers added to the hits' scores. Absent if there is none.
          items:
            type: object
            required: [hit, score, reason]
            properties:
              hit: { type: integer, description: An index into hits. }
              score: { type: number }
              reason: { type: string }
              close: { type: string, description: "The text of the hit that was closest in meaning, if that is the reason." }
    Concept:
      type: object
      required: [text, start, end, weight, role, alternatives]
      properties:
        text: { type: string }
        start: { type: integer }
        end: { type: integer, description: Equal to start for a concept that was not typed. }
        weight: { type: number }
        role: { type: string, enum: [text, author, location, date, phrase, id, meaning] }
        from: { type: string, description: A date's first month unless it is open. }
        to: { type: string, description: A date's last month unless it is open. }
        alternatives:
          type: array
          items:
            type: object
            required: [text, weight, origin, sources]
            properties:
              text: { type: string }
              weight: { type: number }
              origin: { type: string, example: dictionary }
              sources: { $ref: "#/components/schemas/Strings" }
    Record:
      type: object
      description: The collection's other columns come too. Only a hit has a score and matches.
      required: [id, title, description, author, location, date, categories, image]
      additionalProperties: { type: string }
      properties:
        id: { type: string }
        title: { type: string }
        description: { type: string }
        author: { type: string }
        location: { type: string }
        date: { type: string }
        categories: { $ref: "#/components/schemas/Strings" }
        image: { type: string }
        link: { type: string, description: "The record's own web page, if it has one." }
        score: { type: number }
        matches: { type: array, items: { $ref: "#/components/schemas/Match" } }
    Match:
      type: object
      required: [concept, score, spans]
      properties:
        concept: { type: integer, description: Its place among the concepts. }
        score: { type: number }
        spans:
          type: array
          items:
            type: object
            required: [field, index, start, end, text]
            properties:
              field: { type: string }
              index: { type: integer, description: Which of the categories; else 0. }
              start: { type: integer }
              end: { type: integer }
              text: { type: string }
              associated: { type: boolean, description: Whether it is a related word and no translation. }
              meaning: { type: boolean, description: Present if the text is close to the query in meaning. }
              alternative: { type: string }
