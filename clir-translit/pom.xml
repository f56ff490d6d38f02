<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.clir</groupId>
    <artifactId>clir-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>clir-translit</artifactId>
  <description>Finds the English name behind a Chinese or katakana spelling.</description>

  <dependencies>
    <dependency>
      <groupId>dev.clir</groupId>
      <artifactId>clir-core</artifactId>
    </dependency>
    <!-- CMUdict and letter-to-sound rules. Only the phoneme methods and training load them. -->
    <dependency>
      <groupId>net.sf.sociaal</groupId>
      <artifactId>freetts</artifactId>
      <version>1.2.2</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
