<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.clir</groupId>
    <artifactId>clir-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>clir-corenlp</artifactId>
  <description>Stanford CoreNLP's Chinese segmenter, tagger and name finder as clir engines. CoreNLP itself, which is under the GPL, is not included.</description>

  <dependencies>
    <dependency>
      <groupId>dev.clir</groupId>
      <artifactId>clir-ner</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Fetches 1.6 GB and tests the engines on the real models. -->
    <profile>
      <id>corenlp</id>
      <properties>
        <test.excluded>none</test.excluded>
        <test.jvm>-Xmx4g -Dclir.corenlp=true</test.jvm>
      </properties>
    </profile>
  </profiles>
</project>
