<?xml version="1.0" encoding="UTF-8"?>
<!-- ONNX Runtime's jar without its debug symbols, which are 100 of its 139 MB. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>onnxruntime</id>
  <formats>
    <!-- Unlike 'jar', this keeps the manifest, which names the module. -->
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <includes>
        <include>com.microsoft.onnxruntime:onnxruntime</include>
      </includes>
      <useProjectArtifact>false</useProjectArtifact>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <exclude>**/*.dSYM/**</exclude>
          <exclude>**/*.pdb</exclude>
          <exclude>_manifest/**</exclude>
          <!-- Intel Macs: the largest library, at 10 MB, does not fit the zip's budget. -->
          <exclude>**/osx-x64/**</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
