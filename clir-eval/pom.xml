<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.clir</groupId>
    <artifactId>clir-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>clir-eval</artifactId>
  <description>Topics, runs, relevance judgements, measures, significance tests and plots.</description>

  <dependencies>
    <dependency>
      <groupId>dev.clir</groupId>
      <artifactId>clir-core</artifactId>
    </dependency>
    <dependency>
      <groupId>uk.ac.gla.dcs.terrierteam</groupId>
      <artifactId>jtreceval</artifactId>
      <version>0.0.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
