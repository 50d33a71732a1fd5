<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats><format>zip</format><format>tar.gz</format></formats>
  <files>
    <file><source>src/archive/bin/cutset</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode></file>
    <file>
      <source>src/archive/bin/cutset.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>crlf</lineEnding>
    </file>
    <file><source>${project.build.directory}/cutset.bash</source><outputDirectory>completion</outputDirectory></file>
    <file>
      <source>${project.build.directory}/third-party/THIRD-PARTY.txt</source>
      <outputDirectory>licenses</outputDirectory>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include><include>LICENSE</include>
        <include>docs/**</include><include>schemas/**</include><include>testdata/**</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <!-- Each library stays its own jar, which its licence may let the user replace. -->
    <dependencySet><outputDirectory>lib</outputDirectory></dependencySet>
    <dependencySet>
      <outputDirectory>licenses/${artifact.artifactId}</outputDirectory>
      <excludes><exclude>org.cutset:*</exclude></excludes>
      <unpack>true</unpack>
      <unpackOptions><includes><include>**/*LICENSE*</include><include>**/*NOTICE*</include></includes></unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
