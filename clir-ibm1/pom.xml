<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.clir</groupId>
    <artifactId>clir-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>clir-ibm1</artifactId>
  <description>Word alignment, translation tables, and parallel text made by an MT system.</description>

  <dependencies>
    <dependency>
      <groupId>dev.clir</groupId>
      <artifactId>clir-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>
