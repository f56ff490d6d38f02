<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.clir</groupId>
    <artifactId>clir-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>clir-retrieval</artifactId>
  <description>Collections, the index, the query pipeline, ranking, feedback and evaluation.</description>

  <properties>
    <module.name>dev.clir.retrieval</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.clir</groupId>
      <artifactId>clir-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.clir</groupId>
      <artifactId>clir-segment</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.clir</groupId>
      <artifactId>clir-dict</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-analysis-common</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>uk.ac.gla.dcs.terrierteam</groupId>
      <artifactId>jtreceval</artifactId>
      <version>0.0.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
