<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.clir</groupId>
    <artifactId>clir-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>clir-embed</artifactId>
  <description>Turns texts into vectors with a sentence-transformers model, on a CPU.</description>

  <dependencies>
    <dependency>
      <groupId>dev.clir</groupId>
      <artifactId>clir-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.microsoft.onnxruntime</groupId>
      <artifactId>onnxruntime</artifactId>
    </dependency>
  </dependencies>
</project>
