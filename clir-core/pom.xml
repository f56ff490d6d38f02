<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.clir</groupId>
    <artifactId>clir-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>clir-core</artifactId>
  <description>Reading users' files, safe writing, script folding and the resource store.</description>

  <dependencies>
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <mainClass>dev.clir.core.support.HanTableGenerator</mainClass>
          <arguments>
            <argument>${project.build.outputDirectory}/dev/clir/core/support/han.bin</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
