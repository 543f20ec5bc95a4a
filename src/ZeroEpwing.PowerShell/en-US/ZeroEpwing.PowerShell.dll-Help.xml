<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
  <command:command>
    <command:details>
      <command:name>Export-EpwingBook</command:name>
      <maml:description>
        <maml:para>Converts a dictionary to JSON, JSON Lines, Yomitan or StarDict.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>EpwingBook</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Writes each book as one file in UTF-8 or, for StarDict, as one set of files. Entries go straight from the book to the file, so this is the fastest way to convert, and works for a dictionary of any size. Given entries or words, it writes just those, each once and in the order in which they come.

A file appears only once it is whole: Ctrl+C or a full disk leaves an existing one as it was. If the book is damaged, the file holds everything that could be read, and an error names the rest.</maml:para>
      <maml:para>See also Get-EpwingEntry, Get-EpwingWord.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-EpwingBook</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Destination</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Json</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Yomitan</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">StarDict</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ExportFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.Export.ExportFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Classic</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Fonts</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Positions</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pretty</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoEntries</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PlainDefinitions</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoExamples</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PerSubbook</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Inflections</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Compress</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TextFormat</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.TextFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-EpwingBook</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Destination</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Json</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Yomitan</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">StarDict</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ExportFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.Export.ExportFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Classic</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Fonts</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Positions</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pretty</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoEntries</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PlainDefinitions</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoExamples</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PerSubbook</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Inflections</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Compress</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TextFormat</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.TextFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Appendix</maml:name>
        <maml:description>
          <maml:para>The folder of an appendix, which is a set of extra files made for the EB Library. It gives text for the gaiji that -GaijiMap lacks, and it may give a stop code.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Classic</maml:name>
        <maml:description>
          <maml:para>Uses zero-epwing's choice of entries, order, headings and ends, for programs that depend on them. It applies only to Json and JsonLines.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Compress</maml:name>
        <maml:description>
          <maml:para>Packs the articles into a .dict.dz file, as dictzip does. It applies to StarDict. Windows PowerShell 5.1 writes a valid file that is no smaller, and warns of that.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Destination</maml:name>
        <maml:description>
          <maml:para>The file to write. For StarDict it is the .ifo, and the other files are put beside it. If there are several books, or if this is a folder, each file is put into it and named after its book's folder or, for a disc at the root of a drive, its title. Each StarDict dictionary then gets a folder of that name.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Fonts</maml:name>
        <maml:description>
          <maml:para>Adds the gaiji fonts. It applies only to Json.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Overwrites files that exist. On Windows, one that is in use or read-only is an error, and is left as it is.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>Json for one document in zero-epwing's schema, JsonLines for one entry a line, Yomitan for a dictionary zip, or StarDict. By default a destination that ends in .jsonl, .zip or .ifo means one of the last three, and any other means Json. Yomitan and StarDict have text formats of their own, and ignore -TextFormat.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Json</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">JsonLines</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Yomitan</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">StarDict</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.Export.ExportFormat</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.Export.ExportFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GaijiMap</maml:name>
        <maml:description>
          <maml:para>Says which characters the gaiji stand for. Give a .map file of EBWin, a folder of such files, or a hashtable such as @{ w_45345 = 'U+261E' }. In a folder, each map must be named after the directory of its subbook.</maml:para>
          <maml:para>You can give several maps, and use wildcards. Where two map the same gaiji, the later one counts. If the files that one wildcard matches contradict each other, a subbook gets only the file that is named after its directory.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Inflections</maml:name>
        <maml:description>
          <maml:para>Lists the common inflected forms of each word as its synonyms, so that an e-reader finds 食べる from 食べた. It applies to StarDict.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoEntries</maml:name>
        <maml:description>
          <maml:para>Leaves the entries out. It applies only to Json.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoExamples</maml:name>
        <maml:description>
          <maml:para>Leaves the examples out of definitions, and writes no entries for the examples that the book indexes. It applies to Yomitan and StarDict.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Offset</maml:name>
        <maml:description>
          <maml:para>The offset of a piped entry or word. It binds from the object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Page</maml:name>
        <maml:description>
          <maml:para>The page of a piped entry or word. It binds from the object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The folder of a book, which holds the file CATALOGS or CATALOG. You can also give that file. If you give the folder of a subbook, or a file in it, only that subbook is used.</maml:para>
          <maml:para>Wildcards work, but a folder whose name really has brackets is taken as it is. A book, a subbook, an entry or a word from another cmdlet can stand in place of a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PerSubbook</maml:name>
        <maml:description>
          <maml:para>Writes a file for each subbook, named by its title. -Destination is then a folder, and -Format says what to write. Since a title does not depend on the name of its folder, several discs can be converted into one folder at the same time.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PlainDefinitions</maml:name>
        <maml:description>
          <maml:para>Writes definitions as plain text, with no styles, links or pictures. A Yomitan zip then has only terms. Use it for programs that cannot read more.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Positions</maml:name>
        <maml:description>
          <maml:para>Adds the page and offset of each heading and text to Json. JsonLines always has those of the text.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Pretty</maml:name>
        <maml:description>
          <maml:para>Indents the document. It applies only to Json.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RecognizeGaiji</maml:name>
        <maml:description>
          <maml:para>Recognises gaiji from their bitmaps. Gaiji are the characters that a book draws itself. Those that are recognised for sure print as text, and the others stay as they are. A gaiji map or an appendix wins over recognition.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StopCode</maml:name>
        <maml:description>
          <maml:para>The escape that opens each article, such as '1F09 0001' or 0x1F410100. Give it only for a book whose entries come out too long or too short. It overrides the appendix.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.StopCode</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.StopCode</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Subbook</maml:name>
        <maml:description>
          <maml:para>Chooses some of the dictionaries on a disc, which are called subbooks. Give their numbers from 0, their directories or their titles. Wildcards work, case and width do not matter, and the Tab key completes the names. By default, all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="Index">
        <maml:name>SubbookIndex</maml:name>
        <maml:description>
          <maml:para>The subbook that a piped object belongs to. It binds from the object; on the command line, use -Subbook.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TextFormat</maml:name>
        <maml:description>
          <maml:para>How headings and text are written: Plain (the default), Markup for the tags of zero-epwing, or Html for a well-formed, escaped fragment.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.TextFormat</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.TextFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>The dictionary's name in Yomitan or StarDict. The default is the book's own title.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths. Files, folders, books and subbooks bind too. Entries, words and menu items choose single entries.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each file that was written, as Get-Item gives it.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A bad book or subbook is a non-terminating error, and the next one still runs.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Make a Yomitan dictionary ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Export-EpwingBook $book sample.zip -GaijiMap "$book/SAMPLE.map"</dev:code>
        <dev:remarks>
          <maml:para>The name tells the format. Import the zip in Yomitan's settings.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Make a StarDict dictionary ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Export-EpwingBook $book sample/sample.ifo -Title Sample</dev:code>
        <dev:remarks>
          <maml:para>Copy the folder to where KOReader, GoldenDict or sdcv keeps its dictionaries.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Export some of the entries ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Get-EpwingEntry $book | Where-Object Text -Match 動物 |
    Export-EpwingBook -Destination animals.jsonl</dev:code>
        <dev:remarks>
          <maml:para>Writes one entry a line, with the properties of Get-EpwingEntry.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Write what zero-epwing would ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Export-EpwingBook $book sample.json -Classic -Pretty -TextFormat Markup</dev:code>
        <dev:remarks>
          <maml:para>The bytes are those of zero-epwing --entries --markup --pretty.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-EpwingFont</command:name>
      <maml:description>
        <maml:para>Writes a dictionary's gaiji as pictures, with a sheet for mapping them.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>EpwingFont</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Writes each glyph as DIRECTORY/HEIGHT/w_45345.png, in black on a transparent ground. These are the names that -TextFormat Html uses.

It also writes DIRECTORY/index.html, a page that works offline. That shows the glyphs by use, with examples and a box for each one's character, and saves a map for -GaijiMap.</maml:para>
      <maml:para>See also Get-EpwingGlyph, Export-EpwingMedia.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-EpwingFont</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Destination</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Marker</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-EpwingFont</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Destination</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Marker</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Appendix</maml:name>
        <maml:description>
          <maml:para>The folder of an appendix, which is a set of extra files made for the EB Library. It gives text for the gaiji that -GaijiMap lacks, and it may give a stop code.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Destination</maml:name>
        <maml:description>
          <maml:para>The folder to write into. It is made if need be. With several books, each gets a folder of its own in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Overwrites files that exist. On Windows, one that is in use or read-only is an error, and is left as it is.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GaijiMap</maml:name>
        <maml:description>
          <maml:para>Says which characters the gaiji stand for. Give a .map file of EBWin, a folder of such files, or a hashtable such as @{ w_45345 = 'U+261E' }. In a folder, each map must be named after the directory of its subbook.</maml:para>
          <maml:para>You can give several maps, and use wildcards. Where two map the same gaiji, the later one counts. If the files that one wildcard matches contradict each other, a subbook gets only the file that is named after its directory.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>The font heights to use: 16, 24, 30 or 48. The default is all that the subbook has.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Marker</maml:name>
        <maml:description>
          <maml:para>The gaiji to write, such as w_45345. Piped glyphs set it. By default, all are written.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Offset</maml:name>
        <maml:description>
          <maml:para>The offset of a piped entry or word. It binds from the object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Page</maml:name>
        <maml:description>
          <maml:para>The page of a piped entry or word. It binds from the object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The folder of a book, which holds the file CATALOGS or CATALOG. You can also give that file. If you give the folder of a subbook, or a file in it, only that subbook is used.</maml:para>
          <maml:para>Wildcards work, but a folder whose name really has brackets is taken as it is. A book, a subbook, an entry or a word from another cmdlet can stand in place of a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RecognizeGaiji</maml:name>
        <maml:description>
          <maml:para>Recognises gaiji from their bitmaps. The sheet then offers the guesses, and has the sure ones filled in. The sure ones are also saved as DIRECTORY.map.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Subbook</maml:name>
        <maml:description>
          <maml:para>Chooses some of the dictionaries on a disc, which are called subbooks. Give their numbers from 0, their directories or their titles. Wildcards work, case and width do not matter, and the Tab key completes the names. By default, all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="Index">
        <maml:name>SubbookIndex</maml:name>
        <maml:description>
          <maml:para>The subbook that a piped object belongs to. It binds from the object; on the command line, use -Subbook.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths. Files, folders, books and subbooks bind too. Entries and words choose the gaiji that they use.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each file that was written.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A bad book or subbook is a non-terminating error, and the next one still runs.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Export the glyphs and the sheet ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Export-EpwingFont $book ./gaiji -RecognizeGaiji</dev:code>
        <dev:remarks>
          <maml:para>Open gaiji/SAMPLE/index.html in a browser afterwards.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Go on from an existing map ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Export-EpwingFont $book ./gaiji -Force -GaijiMap "$book/SAMPLE.map"</dev:code>
        <dev:remarks>
          <maml:para>The sheet's boxes are filled in from the map.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-EpwingMedia</command:name>
      <maml:description>
        <maml:para>Writes a dictionary's pictures, sounds and movies.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>EpwingMedia</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Writes each file that the text or the menus refer to, once, into a folder named after the subbook's directory. Colour pictures (.bmp, .jpg, .png, .gif), sounds (.wav, .mp3, .mid) and movies (.mpg) come out as they are stored. Monochrome pictures become .png.

A file is named after its place in the book, so the names are the same in every export, and are the ones that -TextFormat Html uses.</maml:para>
      <maml:para>See also Export-EpwingFont.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-EpwingMedia</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Destination</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-EpwingMedia</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Destination</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Destination</maml:name>
        <maml:description>
          <maml:para>The folder to write into. It is made if need be. With several books, each gets a folder of its own in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Overwrites files that exist. On Windows, one that is in use or read-only is an error, and is left as it is.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Offset</maml:name>
        <maml:description>
          <maml:para>The offset of a piped entry or word. It binds from the object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Page</maml:name>
        <maml:description>
          <maml:para>The page of a piped entry or word. It binds from the object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The folder of a book, which holds the file CATALOGS or CATALOG. You can also give that file. If you give the folder of a subbook, or a file in it, only that subbook is used.</maml:para>
          <maml:para>Wildcards work, but a folder whose name really has brackets is taken as it is. A book, a subbook, an entry or a word from another cmdlet can stand in place of a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Subbook</maml:name>
        <maml:description>
          <maml:para>Chooses some of the dictionaries on a disc, which are called subbooks. Give their numbers from 0, their directories or their titles. Wildcards work, case and width do not matter, and the Tab key completes the names. By default, all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="Index">
        <maml:name>SubbookIndex</maml:name>
        <maml:description>
          <maml:para>The subbook that a piped object belongs to. It binds from the object; on the command line, use -Subbook.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths. Files, folders, books and subbooks bind too. Entries and words choose the media that they refer to.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each file that was written.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A bad book or subbook is a non-terminating error, and the next one still runs.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Export all media ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Export-EpwingMedia $book ./media</dev:code>
        <dev:remarks>
          <maml:para>Writes the sample's picture and sound into media/SAMPLE.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Export one word's sound ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Find-EpwingWord 鈴 $book | Export-EpwingMedia -Destination ./media</dev:code>
        <dev:remarks>
          <maml:para>Writes only what the piped entries or words refer to.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Find-EpwingEntry</command:name>
      <maml:description>
        <maml:para>Looks words up in a dictionary's own indexes.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>EpwingEntry</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Searches as a dictionary viewer does, without reading the whole book. A hit is an entry as Get-EpwingEntry gives it, except that Headings and Keys hold only what matched. An entry comes once for each query. For conjugated words, wildcards or a whole shelf, use Find-EpwingWord.

Words can be typed in any width, with half-width or decomposed kana, and with stray spaces. A word that the book's character set cannot hold finds nothing. Strings from the pipeline are words, and share one open book.</maml:para>
      <maml:para>See also Find-EpwingWord, Get-EpwingEntry, Get-EpwingSubbook.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-EpwingEntry</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Word</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Method</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Exact</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Prefix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Suffix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Keyword</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cross</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Multi</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchMethod</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.SearchMethod</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MultiIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TextFormat</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.TextFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Find-EpwingEntry</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Word</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Method</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Exact</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Prefix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Suffix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Keyword</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cross</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Multi</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchMethod</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.SearchMethod</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MultiIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TextFormat</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.TextFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Find-EpwingEntry</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Word</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Method</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Exact</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Prefix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Suffix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Keyword</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cross</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Multi</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchMethod</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.SearchMethod</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MultiIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TextFormat</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.TextFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Appendix</maml:name>
        <maml:description>
          <maml:para>The folder of an appendix, which is a set of extra files made for the EB Library. It gives text for the gaiji that -GaijiMap lacks, and it may give a stop code.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GaijiMap</maml:name>
        <maml:description>
          <maml:para>Says which characters the gaiji stand for. Give a .map file of EBWin, a folder of such files, or a hashtable such as @{ w_45345 = 'U+261E' }. In a folder, each map must be named after the directory of its subbook.</maml:para>
          <maml:para>You can give several maps, and use wildcards. Where two map the same gaiji, the later one counts. If the files that one wildcard matches contradict each other, a subbook gets only the file that is named after its directory.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Method</maml:name>
        <maml:description>
          <maml:para>Exact (the default), Prefix and Suffix search the headwords. Keyword and Cross search the keywords of the book, and Multi its fields. A subbook that lacks the index gets an error that lists the methods it has. Text needs no index: it finds the entries whose text holds all the words, whatever their width, case or kind of kana.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Exact</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Prefix</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Suffix</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Keyword</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cross</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Multi</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.SearchMethod</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.SearchMethod</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MultiIndex</maml:name>
        <maml:description>
          <maml:para>Which of the subbook's multi searches to use, from 0. Giving it makes Multi the default method.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The folder of a book, which holds the file CATALOGS or CATALOG. You can also give that file. If you give the folder of a subbook, or a file in it, only that subbook is used.</maml:para>
          <maml:para>Wildcards work, but a folder whose name really has brackets is taken as it is. A book, a subbook, an entry or a word from another cmdlet can stand in place of a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RecognizeGaiji</maml:name>
        <maml:description>
          <maml:para>Recognises gaiji from their bitmaps. Gaiji are the characters that a book draws itself. Those that are recognised for sure print as text, and the others stay as they are. A gaiji map or an appendix wins over recognition.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StopCode</maml:name>
        <maml:description>
          <maml:para>The escape that opens each article, such as '1F09 0001' or 0x1F410100. Give it only for a book whose entries come out too long or too short. It overrides the appendix.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.StopCode</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.StopCode</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Subbook</maml:name>
        <maml:description>
          <maml:para>Chooses some of the dictionaries on a disc, which are called subbooks. Give their numbers from 0, their directories or their titles. Wildcards work, case and width do not matter, and the Tab key completes the names. By default, all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="Index">
        <maml:name>SubbookIndex</maml:name>
        <maml:description>
          <maml:para>The subbook that a piped object belongs to. It binds from the object; on the command line, use -Subbook.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TextFormat</maml:name>
        <maml:description>
          <maml:para>How headings and text are written: Plain (the default), Markup for the tags of zero-epwing, or Html for a well-formed, escaped fragment.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.TextFormat</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.TextFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="none">
        <maml:name>Word</maml:name>
        <maml:description>
          <maml:para>The words to look for. For Keyword, Cross and Multi, all of them must match. Otherwise each is a query of its own.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Words. With -Word given, files, folders, books and subbooks bind as the path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ZeroEpwing.EpwingEntry</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An entry that matches.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A bad book or subbook is a non-terminating error, and the next one still runs.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Look up a word ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Find-EpwingEntry $book あめ</dev:code>
        <dev:remarks>
          <maml:para>Finds both words that are read this way.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Look up a list of words ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
'犬', '猫' | Find-EpwingEntry $book | Format-List Heading, Text</dev:code>
        <dev:remarks>
          <maml:para>Each piped word is a query of its own.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Search by an ending ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Find-EpwingEntry $book 字 -Method Suffix</dev:code>
        <dev:remarks>
          <maml:para>Uses the endword index.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Search by fields ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Find-EpwingEntry $book 動詞, 食 -Method Multi</dev:code>
        <dev:remarks>
          <maml:para>Get-EpwingSubbook shows the fields. An empty word leaves its field open.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Search the text ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Find-EpwingEntry $book 動物 -Method Text</dev:code>
        <dev:remarks>
          <maml:para>This needs no index. It reads the whole book.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Find-EpwingWord</command:name>
      <maml:description>
        <maml:para>Looks words up in all your dictionaries, as you would type them.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>EpwingWord</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives one word for each entry that it finds. Exact matches come first, and then the dictionary forms of a conjugated Japanese or inflected English word. You can also type the wildcards * and ? anywhere in a word, a heading as a book prints it, an old form of a kanji, or romaji. Query holds what was typed.

It searches every book at or below -Path. Set $env:EPWING_PATH in your profile, and the word is all that you type. Where the index of a book cannot answer, the whole book is read once, and PowerShell remembers its words for later commands. For a book's own searches, or to search the definitions, use Find-EpwingEntry.</maml:para>
      <maml:para>See also Get-EpwingWord, Find-EpwingEntry, Get-EpwingReference.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-EpwingWord</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Word</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoExamples</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>First</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Scan</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TextFormat</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.TextFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Find-EpwingWord</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Word</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoExamples</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>First</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Scan</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TextFormat</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.TextFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Find-EpwingWord</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Word</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoExamples</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>First</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Scan</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TextFormat</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.TextFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Appendix</maml:name>
        <maml:description>
          <maml:para>The folder of an appendix, which is a set of extra files made for the EB Library. It gives text for the gaiji that -GaijiMap lacks, and it may give a stop code.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>First</maml:name>
        <maml:description>
          <maml:para>Gives at most this many words for each query, the best first. With -Scan, it counts for each place in the text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GaijiMap</maml:name>
        <maml:description>
          <maml:para>Says which characters the gaiji stand for. Give a .map file of EBWin, a folder of such files, or a hashtable such as @{ w_45345 = 'U+261E' }. In a folder, each map must be named after the directory of its subbook.</maml:para>
          <maml:para>You can give several maps, and use wildcards. Where two map the same gaiji, the later one counts. If the files that one wildcard matches contradict each other, a subbook gets only the file that is named after its directory.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoExamples</maml:name>
        <maml:description>
          <maml:para>Leaves the examples out of definitions. An example that the book indexes as an entry of its own gives no word.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Books, or folders of them at any depth, with wildcards. What is no book is passed over. Book and subbook objects work too. The default is $env:EPWING_PATH, a list like PATH: ; separates its items on Windows, and : elsewhere.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RecognizeGaiji</maml:name>
        <maml:description>
          <maml:para>Recognises gaiji from their bitmaps. Gaiji are the characters that a book draws itself. Those that are recognised for sure print as text, and the others stay as they are. A gaiji map or an appendix wins over recognition.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Scan</maml:name>
        <maml:description>
          <maml:para>Takes each query as running text. At each place it finds the longest word, inflected or not, and it passes over what no book has. The Query of each word is its part of the text.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StopCode</maml:name>
        <maml:description>
          <maml:para>The escape that opens each article, such as '1F09 0001' or 0x1F410100. Give it only for a book whose entries come out too long or too short. It overrides the appendix.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.StopCode</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.StopCode</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Subbook</maml:name>
        <maml:description>
          <maml:para>The subbooks to search: numbers from 0, directory names or titles, in any case and width, with wildcards. A book that has no such subbook is passed over.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="Index">
        <maml:name>SubbookIndex</maml:name>
        <maml:description>
          <maml:para>The number of the one subbook to search in each book. -Subbook does that too.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TextFormat</maml:name>
        <maml:description>
          <maml:para>How headings and text are written: Plain (the default), Markup for the tags of zero-epwing, or Html for a well-formed, escaped fragment.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.TextFormat</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.TextFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Word</maml:name>
        <maml:description>
          <maml:para>The words to look up. Each is a query of its own, and a blank one is passed over.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Words, or objects with a Word property. With -Word given, paths, files, folders, books and subbooks bind as the path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ZeroEpwing.EpwingWord</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A word, as Get-EpwingWord describes it.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A word that no book has is a non-terminating WordNotFound error. A bad book gets an error of its own, and the others are still searched.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Look up a conjugated word ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Find-EpwingWord 食べなかった $book</dev:code>
        <dev:remarks>
          <maml:para>Shows the dictionary form, the title of the dictionary and the whole definition.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Search your own shelf ---------</maml:title>
        <dev:code>$env:EPWING_PATH = (Get-EpwingBook -Sample).Path
Find-EpwingWord 辞* | Format-Table</dev:code>
        <dev:remarks>
          <maml:para>Put the folder of your dictionaries in place of the sample.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Look up a list, and keep the misses ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
'犬', '走った', '象' | Find-EpwingWord -Path $book `
    -ErrorAction SilentlyContinue -ErrorVariable misses
$misses.TargetObject</dev:code>
        <dev:remarks>
          <maml:para>The target of each error is the word.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Look up the words of a sentence ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Find-EpwingWord '犬が走っていました。' $book -Scan -First 1 | Select-Object Query, Word</dev:code>
        <dev:remarks>
          <maml:para>-First 1 keeps only the best word for each place.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-EpwingBook</command:name>
      <maml:description>
        <maml:para>Gets EPWING and EB books.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>EpwingBook</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Reads a book's catalog, and gives its Path, DiscCode, CharCode, SubbookCount and Titles. No file stays open. Books pipe into every other cmdlet of the module.

A path that is not a book gets an error that says what it is instead, such as a zip file or an appendix.</maml:para>
      <maml:para>See also Get-EpwingSubbook.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-EpwingBook</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-EpwingBook</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sample</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-EpwingBook</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The folder of a book, which holds the file CATALOGS or CATALOG. You can also give that file. If you give the folder of a subbook, or a file in it, only that subbook is used.</maml:para>
          <maml:para>Wildcards work, but a folder whose name really has brackets is taken as it is. A book, a subbook, an entry or a word from another cmdlet can stand in place of a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Finds every book at or below the path. With -Subbook, only the books that have such a subbook come out.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Sample</maml:name>
        <maml:description>
          <maml:para>Gets the small book that comes with the module, for trying things out. Its folder also has a gaiji map.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Subbook</maml:name>
        <maml:description>
          <maml:para>Chooses some of the dictionaries on a disc, which are called subbooks. Give their numbers from 0, their directories or their titles. Wildcards work, case and width do not matter, and the Tab key completes the names. By default, all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="Index">
        <maml:name>SubbookIndex</maml:name>
        <maml:description>
          <maml:para>The subbook that a piped object belongs to. It binds from the object; on the command line, use -Subbook.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths. Files, folders, books and subbooks bind too. An entry or a word stands for its book.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ZeroEpwing.EpwingBook</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A book.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A bad book or subbook is a non-terminating error, and the next one still runs.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Look at a book ---------</maml:title>
        <dev:code>Get-EpwingBook -Sample</dev:code>
        <dev:remarks>
          <maml:para>Shows what kind of disc it is, and the titles on it. For a disc of your own, give its path, such as D:.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Find every book below a folder ---------</maml:title>
        <dev:code>$shelf = Split-Path (Get-EpwingBook -Sample).Path
Get-EpwingBook $shelf -Recurse</dev:code>
        <dev:remarks>
          <maml:para>Searches all the folders below, and passes over appendices.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-EpwingEntry</command:name>
      <maml:description>
        <maml:para>Gets the entries of a dictionary.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>EpwingEntry</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives every entry in book order, whether or not an index has it. An entry has Heading, Text, Headings, Keys, Kind (Article, Subentry or Passage), Subbook, SubbookIndex, Path, Page and Offset. A gaiji that is not mapped is a marker such as {{w_45345}}. With -Verbose it says how the book marks its articles.

Entries stream, so Select-Object -First ends the work at once. If a book is damaged, every entry that can be read comes out, and an error then names the rest. To convert a whole dictionary, Export-EpwingBook is faster and needs less memory than ConvertTo-Json.</maml:para>
      <maml:para>See also Find-EpwingEntry, Get-EpwingReference, Get-EpwingWord, Export-EpwingBook.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-EpwingEntry</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TextFormat</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.TextFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-EpwingEntry</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TextFormat</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.TextFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Appendix</maml:name>
        <maml:description>
          <maml:para>The folder of an appendix, which is a set of extra files made for the EB Library. It gives text for the gaiji that -GaijiMap lacks, and it may give a stop code.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GaijiMap</maml:name>
        <maml:description>
          <maml:para>Says which characters the gaiji stand for. Give a .map file of EBWin, a folder of such files, or a hashtable such as @{ w_45345 = 'U+261E' }. In a folder, each map must be named after the directory of its subbook.</maml:para>
          <maml:para>You can give several maps, and use wildcards. Where two map the same gaiji, the later one counts. If the files that one wildcard matches contradict each other, a subbook gets only the file that is named after its directory.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Offset</maml:name>
        <maml:description>
          <maml:para>The offset within -Page. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Page</maml:name>
        <maml:description>
          <maml:para>The page of the one entry to get, as a reference or a menu item gives it. On a disc with several subbooks, give -Subbook too.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The folder of a book, which holds the file CATALOGS or CATALOG. You can also give that file. If you give the folder of a subbook, or a file in it, only that subbook is used.</maml:para>
          <maml:para>Wildcards work, but a folder whose name really has brackets is taken as it is. A book, a subbook, an entry or a word from another cmdlet can stand in place of a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RecognizeGaiji</maml:name>
        <maml:description>
          <maml:para>Recognises gaiji from their bitmaps. Gaiji are the characters that a book draws itself. Those that are recognised for sure print as text, and the others stay as they are. A gaiji map or an appendix wins over recognition.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StopCode</maml:name>
        <maml:description>
          <maml:para>The escape that opens each article, such as '1F09 0001' or 0x1F410100. Give it only for a book whose entries come out too long or too short. It overrides the appendix.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.StopCode</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.StopCode</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Subbook</maml:name>
        <maml:description>
          <maml:para>Chooses some of the dictionaries on a disc, which are called subbooks. Give their numbers from 0, their directories or their titles. Wildcards work, case and width do not matter, and the Tab key completes the names. By default, all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="Index">
        <maml:name>SubbookIndex</maml:name>
        <maml:description>
          <maml:para>The subbook that a piped object belongs to. It binds from the object; on the command line, use -Subbook.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TextFormat</maml:name>
        <maml:description>
          <maml:para>How headings and text are written: Plain (the default), Markup for the tags of zero-epwing, or Html for a well-formed, escaped fragment.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.TextFormat</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.TextFormat</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths. Files, folders, books and subbooks bind too. Entries, words and menu items choose single entries.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ZeroEpwing.EpwingEntry</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An entry.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A bad book or subbook is a non-terminating error, and the next one still runs.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Get entries as JSON ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Get-EpwingEntry $book | Select-Object -First 2 | ConvertTo-Json</dev:code>
        <dev:remarks>
          <maml:para>Reads only as much text as the first two entries need.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Filter by text, with gaiji as characters ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Get-EpwingEntry $book -GaijiMap @{ w_45347 = '❸' } |
    Where-Object Text -Like '*❸*'</dev:code>
        <dev:remarks>
          <maml:para>Finds the entries that have a third sense.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Read a hit again, as HTML ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Find-EpwingWord 青かった $book | Get-EpwingEntry -TextFormat Html</dev:code>
        <dev:remarks>
          <maml:para>A piped entry, word or menu item gives its book and its position.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Read the entry at a position ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Get-EpwingEntry $book -Page 2 -Offset 118</dev:code>
        <dev:remarks>
          <maml:para>In HTML and markup, a reference carries the page and offset of its target.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-EpwingGlyph</command:name>
      <maml:description>
        <maml:para>Gets the pictures of a dictionary's own characters.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>EpwingGlyph</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A gaiji is a character that a book draws itself, and a glyph is its picture in one of the book's fonts. This gives each glyph as Marker, Kind, Code, Width, Height, Bitmap, Mapping, SubbookIndex and Path. Format-List draws it in the terminal, and Export-EpwingFont takes it from the pipeline.

In Bitmap, the rows run from the top down. The high bit of a byte is its left pixel, and 1 is ink.</maml:para>
      <maml:para>See also Export-EpwingFont.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-EpwingGlyph</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Marker</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Used</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-EpwingGlyph</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Marker</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Used</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Appendix</maml:name>
        <maml:description>
          <maml:para>The folder of an appendix, which is a set of extra files made for the EB Library. It gives text for the gaiji that -GaijiMap lacks, and it may give a stop code.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GaijiMap</maml:name>
        <maml:description>
          <maml:para>Says which characters the gaiji stand for. Give a .map file of EBWin, a folder of such files, or a hashtable such as @{ w_45345 = 'U+261E' }. In a folder, each map must be named after the directory of its subbook.</maml:para>
          <maml:para>You can give several maps, and use wildcards. Where two map the same gaiji, the later one counts. If the files that one wildcard matches contradict each other, a subbook gets only the file that is named after its directory.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>The font heights to use: 16, 24, 30 or 48. The default is all that the subbook has.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Marker</maml:name>
        <maml:description>
          <maml:para>The gaiji to get, as w_45345, '{{w_45345}}' or a map key such as zB121. The default is all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Offset</maml:name>
        <maml:description>
          <maml:para>The offset of a piped entry or word. It binds from the object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Page</maml:name>
        <maml:description>
          <maml:para>The page of a piped entry or word. It binds from the object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The folder of a book, which holds the file CATALOGS or CATALOG. You can also give that file. If you give the folder of a subbook, or a file in it, only that subbook is used.</maml:para>
          <maml:para>Wildcards work, but a folder whose name really has brackets is taken as it is. A book, a subbook, an entry or a word from another cmdlet can stand in place of a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RecognizeGaiji</maml:name>
        <maml:description>
          <maml:para>Recognises gaiji from their bitmaps. Candidates then has up to ten guesses, with the best first, and IsSure says whether the first can be trusted. A sure guess is also the Mapping, unless a map or an appendix says otherwise.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Subbook</maml:name>
        <maml:description>
          <maml:para>Chooses some of the dictionaries on a disc, which are called subbooks. Give their numbers from 0, their directories or their titles. Wildcards work, case and width do not matter, and the Tab key completes the names. By default, all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="Index">
        <maml:name>SubbookIndex</maml:name>
        <maml:description>
          <maml:para>The subbook that a piped object belongs to. It binds from the object; on the command line, use -Subbook.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Used</maml:name>
        <maml:description>
          <maml:para>Reads the text, and gives only the gaiji that it uses, most used first, with UseCount and Example. Without -Height, each comes once, from its lowest font. One that no font has comes with an empty bitmap.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths. Files, folders, books and subbooks bind too. Entries and words choose the gaiji that they use.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ZeroEpwing.EpwingGlyph</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A glyph.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>ZeroEpwing.EpwingUsedGlyph</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Used: a glyph that also has a count and an example.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A bad book or subbook is a non-terminating error, and the next one still runs.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See what a marker looks like ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Get-EpwingGlyph $book -Marker w_45348 | Format-List</dev:code>
        <dev:remarks>
          <maml:para>Draws the glyph with block characters.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Find what is left to map ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Get-EpwingGlyph $book -Used -GaijiMap $book.Path |
    Where-Object Mapping -EQ $null</dev:code>
        <dev:remarks>
          <maml:para>Lists the unmapped gaiji, most used first, each with a line that uses it.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Ask what the gaiji of an entry are ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Find-EpwingWord 青い $book | Get-EpwingGlyph -RecognizeGaiji</dev:code>
        <dev:remarks>
          <maml:para>Lists the characters that each looks like.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-EpwingMenu</command:name>
      <maml:description>
        <maml:para>Gets the items of a dictionary's menu.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>EpwingMenu</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives each link in the subbook's menu and image menu as Label, Path, SubbookIndex, Page and Offset. Pipe an item to Get-EpwingEntry to read the text that it leads to, or to Get-EpwingMenu if that is another menu. A subbook without a menu gives nothing.</maml:para>
      <maml:para>See also Get-EpwingEntry.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-EpwingMenu</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-EpwingMenu</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Appendix</maml:name>
        <maml:description>
          <maml:para>The folder of an appendix, which is a set of extra files made for the EB Library. It gives text for the gaiji that -GaijiMap lacks, and it may give a stop code.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GaijiMap</maml:name>
        <maml:description>
          <maml:para>Says which characters the gaiji stand for. Give a .map file of EBWin, a folder of such files, or a hashtable such as @{ w_45345 = 'U+261E' }. In a folder, each map must be named after the directory of its subbook.</maml:para>
          <maml:para>You can give several maps, and use wildcards. Where two map the same gaiji, the later one counts. If the files that one wildcard matches contradict each other, a subbook gets only the file that is named after its directory.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Offset</maml:name>
        <maml:description>
          <maml:para>The offset within -Page. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Page</maml:name>
        <maml:description>
          <maml:para>The page of a submenu, as a menu item gives it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The folder of a book, which holds the file CATALOGS or CATALOG. You can also give that file. If you give the folder of a subbook, or a file in it, only that subbook is used.</maml:para>
          <maml:para>Wildcards work, but a folder whose name really has brackets is taken as it is. A book, a subbook, an entry or a word from another cmdlet can stand in place of a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RecognizeGaiji</maml:name>
        <maml:description>
          <maml:para>Recognises gaiji from their bitmaps. Gaiji are the characters that a book draws itself. Those that are recognised for sure print as text, and the others stay as they are. A gaiji map or an appendix wins over recognition.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Subbook</maml:name>
        <maml:description>
          <maml:para>Chooses some of the dictionaries on a disc, which are called subbooks. Give their numbers from 0, their directories or their titles. Wildcards work, case and width do not matter, and the Tab key completes the names. By default, all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="Index">
        <maml:name>SubbookIndex</maml:name>
        <maml:description>
          <maml:para>The subbook that a piped object belongs to. It binds from the object; on the command line, use -Subbook.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths. Files, folders, books and subbooks bind too. A menu item stands for the submenu that it leads to.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ZeroEpwing.EpwingMenuItem</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A menu item.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A bad book or subbook is a non-terminating error, and the next one still runs.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Show the top menu ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Get-EpwingMenu $book</dev:code>
        <dev:remarks>
          <maml:para>Lists the topics of the sample book.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Go through a submenu to its entries ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Get-EpwingMenu $book | Where-Object Label -EQ 地名 |
    Get-EpwingMenu | Get-EpwingEntry</dev:code>
        <dev:remarks>
          <maml:para>Reads every entry under one topic.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-EpwingReference</command:name>
      <maml:description>
        <maml:para>Gets the links from an entry to others.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>EpwingReference</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives each link of an entry as a menu item, with Label, Path, SubbookIndex, Page and Offset. Pipe it to Get-EpwingEntry or Get-EpwingWord to read what it leads to. Given a book and no position, it gives the links of every entry.</maml:para>
      <maml:para>See also Get-EpwingEntry, Get-EpwingMenu.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-EpwingReference</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-EpwingReference</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Appendix</maml:name>
        <maml:description>
          <maml:para>The folder of an appendix, which is a set of extra files made for the EB Library. It gives text for the gaiji that -GaijiMap lacks, and it may give a stop code.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GaijiMap</maml:name>
        <maml:description>
          <maml:para>Says which characters the gaiji stand for. Give a .map file of EBWin, a folder of such files, or a hashtable such as @{ w_45345 = 'U+261E' }. In a folder, each map must be named after the directory of its subbook.</maml:para>
          <maml:para>You can give several maps, and use wildcards. Where two map the same gaiji, the later one counts. If the files that one wildcard matches contradict each other, a subbook gets only the file that is named after its directory.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Offset</maml:name>
        <maml:description>
          <maml:para>The offset within -Page. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Page</maml:name>
        <maml:description>
          <maml:para>The page of one entry. On a disc with several subbooks, give -Subbook too.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The folder of a book, which holds the file CATALOGS or CATALOG. You can also give that file. If you give the folder of a subbook, or a file in it, only that subbook is used.</maml:para>
          <maml:para>Wildcards work, but a folder whose name really has brackets is taken as it is. A book, a subbook, an entry or a word from another cmdlet can stand in place of a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RecognizeGaiji</maml:name>
        <maml:description>
          <maml:para>Recognises gaiji from their bitmaps. Gaiji are the characters that a book draws itself. Those that are recognised for sure print as text, and the others stay as they are. A gaiji map or an appendix wins over recognition.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StopCode</maml:name>
        <maml:description>
          <maml:para>The escape that opens each article, such as '1F09 0001' or 0x1F410100. Give it only for a book whose entries come out too long or too short. It overrides the appendix.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.StopCode</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.StopCode</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Subbook</maml:name>
        <maml:description>
          <maml:para>Chooses some of the dictionaries on a disc, which are called subbooks. Give their numbers from 0, their directories or their titles. Wildcards work, case and width do not matter, and the Tab key completes the names. By default, all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="Index">
        <maml:name>SubbookIndex</maml:name>
        <maml:description>
          <maml:para>The subbook that a piped object belongs to. It binds from the object; on the command line, use -Subbook.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths. Files, folders, books and subbooks bind too. Entries, words and menu items choose single entries.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ZeroEpwing.EpwingMenuItem</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A link.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A bad book or subbook is a non-terminating error, and the next one still runs.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Follow a reference ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Find-EpwingWord 犬 $book | Get-EpwingReference | Get-EpwingWord</dev:code>
        <dev:remarks>
          <maml:para>The entry for dog refers to the one for cat.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: List the links at a position ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Get-EpwingReference $book -Page 2 -Offset 606</dev:code>
        <dev:remarks>
          <maml:para>Page and Offset are those of the entry.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-EpwingSense</command:name>
      <maml:description>
        <maml:para>Gets the numbered senses of entries, with their examples.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>EpwingSense</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives one object for each sense that has text or examples of its own, in order. An entry with no numbers is one sense. Give it a book, or pipe entries or words to it.

Number is the sense's number after those above it, such as ❶ ② ㋐. Text is its own text. Examples lists its examples without their brackets, and a dash that stands for the headword is written out in them. Word, Reading, PartOfSpeech and Accent are those of the entry's first word, unless the sense has its own.

Subbook, SubbookIndex, Path, Page and Offset say where the entry is, so a sense pipes wherever an entry does.</maml:para>
      <maml:para>See also Find-EpwingWord, Get-EpwingWord, Get-EpwingEntry.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-EpwingSense</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TextFormat</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.TextFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-EpwingSense</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TextFormat</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.TextFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Appendix</maml:name>
        <maml:description>
          <maml:para>The folder of an appendix, which is a set of extra files made for the EB Library. It gives text for the gaiji that -GaijiMap lacks, and it may give a stop code.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GaijiMap</maml:name>
        <maml:description>
          <maml:para>Says which characters the gaiji stand for. Give a .map file of EBWin, a folder of such files, or a hashtable such as @{ w_45345 = 'U+261E' }. In a folder, each map must be named after the directory of its subbook.</maml:para>
          <maml:para>You can give several maps, and use wildcards. Where two map the same gaiji, the later one counts. If the files that one wildcard matches contradict each other, a subbook gets only the file that is named after its directory.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Offset</maml:name>
        <maml:description>
          <maml:para>The offset within -Page. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Page</maml:name>
        <maml:description>
          <maml:para>The page of one entry. On a disc with several subbooks, give -Subbook too.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The folder of a book, which holds the file CATALOGS or CATALOG. You can also give that file. If you give the folder of a subbook, or a file in it, only that subbook is used.</maml:para>
          <maml:para>Wildcards work, but a folder whose name really has brackets is taken as it is. A book, a subbook, an entry or a word from another cmdlet can stand in place of a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RecognizeGaiji</maml:name>
        <maml:description>
          <maml:para>Recognises gaiji from their bitmaps. Gaiji are the characters that a book draws itself. Those that are recognised for sure print as text, and the others stay as they are. A gaiji map or an appendix wins over recognition.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StopCode</maml:name>
        <maml:description>
          <maml:para>The escape that opens each article, such as '1F09 0001' or 0x1F410100. Give it only for a book whose entries come out too long or too short. It overrides the appendix.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.StopCode</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.StopCode</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Subbook</maml:name>
        <maml:description>
          <maml:para>Chooses some of the dictionaries on a disc, which are called subbooks. Give their numbers from 0, their directories or their titles. Wildcards work, case and width do not matter, and the Tab key completes the names. By default, all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="Index">
        <maml:name>SubbookIndex</maml:name>
        <maml:description>
          <maml:para>The subbook that a piped object belongs to. It binds from the object; on the command line, use -Subbook.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TextFormat</maml:name>
        <maml:description>
          <maml:para>How headings and text are written: Plain (the default), Markup for the tags of zero-epwing, or Html for a well-formed, escaped fragment.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.TextFormat</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.TextFormat</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths. Files, folders, books and subbooks bind too. Entries, words and menu items choose single entries.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ZeroEpwing.EpwingSense</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A sense.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A bad book or subbook is a non-terminating error, and the next one still runs.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: List the senses of a word ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Find-EpwingWord 分かる $book | Get-EpwingSense</dev:code>
        <dev:remarks>
          <maml:para>This entry has two levels of numbers.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Collect the examples of a book ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
(Get-EpwingSense $book).Examples</dev:code>
        <dev:remarks>
          <maml:para>Each example is a string, with its headword written out.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-EpwingSubbook</command:name>
      <maml:description>
        <maml:para>Gets the dictionaries on a disc, and what each offers.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>EpwingSubbook</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives each subbook's Path, Index, Title, Directory, Copyright, Compression, SearchMethods and FontHeights. MultiTitles and MultiFields have the title and the field labels of each multi search.

A piped subbook makes any other cmdlet of the module work on that subbook alone.</maml:para>
      <maml:para>See also Get-EpwingBook, Get-EpwingEntry.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-EpwingSubbook</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-EpwingSubbook</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Appendix</maml:name>
        <maml:description>
          <maml:para>The folder of an appendix, which is a set of extra files made for the EB Library. It gives text for the gaiji that -GaijiMap lacks, and it may give a stop code.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GaijiMap</maml:name>
        <maml:description>
          <maml:para>Says which characters the gaiji stand for. Give a .map file of EBWin, a folder of such files, or a hashtable such as @{ w_45345 = 'U+261E' }. In a folder, each map must be named after the directory of its subbook.</maml:para>
          <maml:para>You can give several maps, and use wildcards. Where two map the same gaiji, the later one counts. If the files that one wildcard matches contradict each other, a subbook gets only the file that is named after its directory.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The folder of a book, which holds the file CATALOGS or CATALOG. You can also give that file. If you give the folder of a subbook, or a file in it, only that subbook is used.</maml:para>
          <maml:para>Wildcards work, but a folder whose name really has brackets is taken as it is. A book, a subbook, an entry or a word from another cmdlet can stand in place of a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RecognizeGaiji</maml:name>
        <maml:description>
          <maml:para>Recognises gaiji from their bitmaps. Gaiji are the characters that a book draws itself. Those that are recognised for sure print as text, and the others stay as they are. A gaiji map or an appendix wins over recognition.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Subbook</maml:name>
        <maml:description>
          <maml:para>Chooses some of the dictionaries on a disc, which are called subbooks. Give their numbers from 0, their directories or their titles. Wildcards work, case and width do not matter, and the Tab key completes the names. By default, all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="Index">
        <maml:name>SubbookIndex</maml:name>
        <maml:description>
          <maml:para>The subbook that a piped object belongs to. It binds from the object; on the command line, use -Subbook.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths. Files, folders, books and subbooks bind too. An entry or a word stands for its subbook.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ZeroEpwing.EpwingSubbook</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A subbook.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A bad book or subbook is a non-terminating error, and the next one still runs.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See everything about a subbook ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Get-EpwingSubbook $book | Format-List</dev:code>
        <dev:remarks>
          <maml:para>The list view also shows the copyright, the compression and the multi searches.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Search only where it is possible ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Get-EpwingSubbook $book |
    Where-Object SearchMethods -Contains Keyword |
    Find-EpwingEntry -Word water -Method Keyword</dev:code>
        <dev:remarks>
          <maml:para>Passes over the subbooks that have no keyword index.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-EpwingWord</command:name>
      <maml:description>
        <maml:para>Gets the words of a dictionary, with their readings and definitions.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>EpwingWord</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives each spelling and reading of each entry, in book order. Word and Reading are as one would type them; the reading is empty if it is the word, or is not known. PartOfSpeech and Accent are as the book prints them. Heading is the entry's, and Definition is its text without the headword, its reading and its labels.

Subbook, SubbookIndex, Path, Page and Offset say where the entry is, so a word pipes wherever an entry does. No property is a list, so Export-Csv keeps them all.</maml:para>
      <maml:para>See also Find-EpwingWord, Get-EpwingEntry.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-EpwingWord</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoExamples</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TextFormat</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.TextFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-EpwingWord</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoExamples</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Page</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TextFormat</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextFormat</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.TextFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Appendix</maml:name>
        <maml:description>
          <maml:para>The folder of an appendix, which is a set of extra files made for the EB Library. It gives text for the gaiji that -GaijiMap lacks, and it may give a stop code.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GaijiMap</maml:name>
        <maml:description>
          <maml:para>Says which characters the gaiji stand for. Give a .map file of EBWin, a folder of such files, or a hashtable such as @{ w_45345 = 'U+261E' }. In a folder, each map must be named after the directory of its subbook.</maml:para>
          <maml:para>You can give several maps, and use wildcards. Where two map the same gaiji, the later one counts. If the files that one wildcard matches contradict each other, a subbook gets only the file that is named after its directory.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoExamples</maml:name>
        <maml:description>
          <maml:para>Leaves the examples out of definitions. An example that the book indexes as an entry of its own gives no word.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Offset</maml:name>
        <maml:description>
          <maml:para>The offset within -Page. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Page</maml:name>
        <maml:description>
          <maml:para>The page of one entry. On a disc with several subbooks, give -Subbook too.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The folder of a book, which holds the file CATALOGS or CATALOG. You can also give that file. If you give the folder of a subbook, or a file in it, only that subbook is used.</maml:para>
          <maml:para>Wildcards work, but a folder whose name really has brackets is taken as it is. A book, a subbook, an entry or a word from another cmdlet can stand in place of a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RecognizeGaiji</maml:name>
        <maml:description>
          <maml:para>Recognises gaiji from their bitmaps. Gaiji are the characters that a book draws itself. Those that are recognised for sure print as text, and the others stay as they are. A gaiji map or an appendix wins over recognition.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StopCode</maml:name>
        <maml:description>
          <maml:para>The escape that opens each article, such as '1F09 0001' or 0x1F410100. Give it only for a book whose entries come out too long or too short. It overrides the appendix.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.StopCode</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.StopCode</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Subbook</maml:name>
        <maml:description>
          <maml:para>Chooses some of the dictionaries on a disc, which are called subbooks. Give their numbers from 0, their directories or their titles. Wildcards work, case and width do not matter, and the Tab key completes the names. By default, all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="Index">
        <maml:name>SubbookIndex</maml:name>
        <maml:description>
          <maml:para>The subbook that a piped object belongs to. It binds from the object; on the command line, use -Subbook.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TextFormat</maml:name>
        <maml:description>
          <maml:para>How headings and text are written: Plain (the default), Markup for the tags of zero-epwing, or Html for a well-formed, escaped fragment.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Plain</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Markup</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Html</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.TextFormat</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.TextFormat</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths. Files, folders, books and subbooks bind too. Entries, words and menu items choose single entries.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ZeroEpwing.EpwingWord</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A word.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A bad book or subbook is a non-terminating error, and the next one still runs.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: List the words ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Get-EpwingWord $book | Select-Object -First 5 | Format-Table</dev:code>
        <dev:remarks>
          <maml:para>The default view shows whole definitions, and the table one line each.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Get the spellings of an entry ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Find-EpwingEntry $book かわ | Get-EpwingWord | Select-Object Word, Reading</dev:code>
        <dev:remarks>
          <maml:para>This heading has two.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Test-EpwingBook</command:name>
      <maml:description>
        <maml:para>Checks that a dictionary can be read whole, and makes a report that you can post.</maml:para>
      </maml:description>
      <command:verb>Test</command:verb>
      <command:noun>EpwingBook</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Reads all of each subbook. It looks up every key, follows every link, and decodes every picture and sound. Then it gives one report for the subbook.

IsSound is true if nothing is lost or doubtful. Otherwise Problems lists each kind of problem, with a count, the first place and what to do. Damage is also an error, as it is in every read.

The report holds counts, codes and positions. It has no path, and none of the dictionary's text except its title. If a book comes out wrong, you can post its report without sharing the book.</maml:para>
      <maml:para>See also Get-EpwingSubbook, Get-EpwingEntry.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Test-EpwingBook</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Test-EpwingBook</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StopCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">StopCode</command:parameterValue>
          <dev:type>
            <maml:name>ZeroEpwing.StopCode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GaijiMap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Appendix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RecognizeGaiji</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Subbook</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Index">
          <maml:name>SubbookIndex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Appendix</maml:name>
        <maml:description>
          <maml:para>The folder of an appendix, which is a set of extra files made for the EB Library. It gives text for the gaiji that -GaijiMap lacks, and it may give a stop code.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GaijiMap</maml:name>
        <maml:description>
          <maml:para>Says which characters the gaiji stand for. Give a .map file of EBWin, a folder of such files, or a hashtable such as @{ w_45345 = 'U+261E' }. In a folder, each map must be named after the directory of its subbook.</maml:para>
          <maml:para>You can give several maps, and use wildcards. Where two map the same gaiji, the later one counts. If the files that one wildcard matches contradict each other, a subbook gets only the file that is named after its directory.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same as -Path, but no character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The folder of a book, which holds the file CATALOGS or CATALOG. You can also give that file. If you give the folder of a subbook, or a file in it, only that subbook is used.</maml:para>
          <maml:para>Wildcards work, but a folder whose name really has brackets is taken as it is. A book, a subbook, an entry or a word from another cmdlet can stand in place of a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RecognizeGaiji</maml:name>
        <maml:description>
          <maml:para>Recognises gaiji from their bitmaps. Gaiji are the characters that a book draws itself. Those that are recognised for sure print as text, and the others stay as they are. A gaiji map or an appendix wins over recognition.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StopCode</maml:name>
        <maml:description>
          <maml:para>The escape that opens each article, such as '1F09 0001' or 0x1F410100. Give it only for a book whose entries come out too long or too short. It overrides the appendix.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">ZeroEpwing.StopCode</command:parameterValue>
        <dev:type>
          <maml:name>ZeroEpwing.StopCode</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Subbook</maml:name>
        <maml:description>
          <maml:para>Chooses some of the dictionaries on a disc, which are called subbooks. Give their numbers from 0, their directories or their titles. Wildcards work, case and width do not matter, and the Tab key completes the names. By default, all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="Index">
        <maml:name>SubbookIndex</maml:name>
        <maml:description>
          <maml:para>The subbook that a piped object belongs to. It binds from the object; on the command line, use -Subbook.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths. Files, folders, books and subbooks bind too.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>ZeroEpwing.EpwingReport</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The report on one subbook.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A bad book or subbook is a non-terminating error, and the next one still runs.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Check a book ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Test-EpwingBook $book</dev:code>
        <dev:remarks>
          <maml:para>The report shows as a list.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Save the report ---------</maml:title>
        <dev:code>$book = Get-EpwingBook -Sample
Test-EpwingBook $book | ConvertTo-Json | Set-Content report.json -Encoding UTF8</dev:code>
        <dev:remarks>
          <maml:para>Attach the file when you report a book.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
  </command:command>
</helpItems>