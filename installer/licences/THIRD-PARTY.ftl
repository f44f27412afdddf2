<#--
  Lists every library in the jar with its notices, and then the licences' texts. The build stops at a library that has
  no copyright notice or no licence text: add the one to notices/GROUP.txt, or the other to texts/ and to TEXTS.
-->
<#assign TEXTS = ["Apache-2.0", "GPL-2.0-with-classpath-exception", "GPL-3.0", "LGPL-2.1", "MIT", "MPL-2.0"]>
<#assign IN_JARS = ["NOTICE", "NOTICE.txt", "NOTICE.md", "LICENSE", "LICENSE.txt", "LICENSE.md",
    "FastDoubleParser-LICENSE", "FastDoubleParser-ThirdParty-LICENSE", "Schubfach-LICENSE"]>
<#assign RULE = ""?right_pad(60, "=")>

<#function read path>
  <#local file = .get_optional_template(path, {"parse": false, "encoding": "UTF-8"})>
  <#local text><#if file.exists><@file.include/></#if></#local>
  <#return text?replace("\r", "")?trim>
</#function>

<#function with list value>
  <#return (value == "" || list?seq_contains(value))?then(list, list + [value])>
</#function>

<#assign groups = []>
<#list dependencyMap as library><#assign groups = with(groups, library.key.groupId)></#list>

<#assign libraries>
<#list groups as group>
<#assign names = [] licences = [] notices = with([], read("notices/${group}.txt"))>
<#list dependencyMap?filter(library -> library.key.groupId == group) as library>
  <#assign names = with(names, "${group}:${library.key.artifactId}:${library.key.version}")>
  <#list library.value as licence><#assign licences = with(licences, licence)></#list>
  <#list IN_JARS as name>
    <#assign text = read("jars/${library.key.artifactId}-jar/META-INF/${name}")>
    <#-- The Apache licence is given once, at the end. -->
    <#if !text?contains("TERMS AND CONDITIONS FOR USE")><#assign notices = with(notices, text)></#if>
  </#list>
</#list>
<#assign notice = notices?join("\n\n")>
<#if !notice?lower_case?contains("copyright")><#stop "${group} has no copyright notice"></#if>
<#if !licences?filter(name -> TEXTS?seq_contains(name))?has_content && !notice?contains("Redistribution and use")>
  <#stop "${group} has no text for its licence, ${licences?join(' or ')}">
</#if>
${RULE}
${names?join("\n")}
Licence: ${licences?join(" or ")}

${notice}

</#list>
</#assign>
Dualcam is free software under the MIT licence. It comes with no warranty.

It is built on the work below. Each part keeps its own licence, whose text is
given with it or at the end. Each library is unchanged, and its sources are
published for Maven under the name shown. To use another version of one, put
that before dualcam.jar on the class path.

${RULE}
OpenJDK, in the installers only
Licence: GPL-2.0-with-classpath-exception

Copyright (c) Oracle and/or its affiliates. The notices of its parts are in the
"legal" folder of the runtime, and its source is at openjdk.org.

${RULE}
The Microsoft Visual C++ runtime, in the installers for Windows only

Copyright (c) Microsoft Corporation. vcruntime140*.dll and msvcp140*.dll are
passed on unchanged, under the terms of the Visual C++ Redistributable.

${libraries}<#rt>
${RULE}
The Inter typeface
Licence: OFL-1.1

${read("OFL.txt")}

<#list TEXTS?filter(name -> libraries?contains(name)) as name>
${RULE}
The text of ${name}

${read("texts/${name}.txt")}

</#list>
