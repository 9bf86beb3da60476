<?xml version="1.0" encoding="UTF-8"?>
<!-- The release archives: target/superpose as it is, with modes that do not depend on who built it. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>release</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${distribution}</directory>
      <outputDirectory/>
      <excludes>
        <exclude>bin/superpose</exclude>
        <exclude>cache/**</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${distribution}/bin/superpose</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
  </files>
</assembly>
