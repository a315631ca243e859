<?xml version="1.0" encoding="UTF-8"?>
<!-- The archive that runs with a JRE alone. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/quarkus-app</directory>
      <outputDirectory>app</outputDirectory>
      <excludes>
        <exclude>class-data/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>docs/*</include>
        <include>examples/*</include>
        <include>schemas/*.yaml</include>
        <include>schemas/json/*</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.basedir}/../snstream</source>
      <fileMode>0755</fileMode>
    </file>
  </files>
</assembly>
