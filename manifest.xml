<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
           xsi:type="TaskPaneApp">
  <Id>61f41593-435b-4e6c-9fb0-af2d3fe784d0</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Pensionstafel</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Pensionstafel"/>
  <Description DefaultValue="Pension mathematics in worksheet functions: rates, present values and portfolios. Not a product of the AVÖ.">
    <Override Locale="de-DE" Value="Pensionsmathematik als Tabellenfunktionen: Grundwerte, Barwerte und Bestände. Kein Produkt der AVÖ."/>
    <Override Locale="de-AT" Value="Pensionsmathematik als Tabellenfunktionen: Grundwerte, Barwerte und Bestände. Kein Produkt der AVÖ."/>
    <Override Locale="de-CH" Value="Pensionsmathematik als Tabellenfunktionen: Grundwerte, Barwerte und Bestände. Kein Produkt der AVÖ."/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/taskpane.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <Set Name="CustomFunctionsRuntime" MinVersion="1.3"/>
      <Set Name="ExcelApi" MinVersion="1.13"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Taskpane.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Taskpane.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Metadata.Url"/>
            </Metadata>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Description"/>
            <LearnMoreUrl resid="Taskpane.Url"/>
          </GetStarted>
          <FunctionFile resid="Taskpane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Pensionstafel.Group">
                <Label resid="Product.Name"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Pensionstafel.ShowPane">
                  <Label resid="Product.Name"/>
                  <Supertip>
                    <Title resid="Product.Name"/>
                    <Description resid="ShowPane.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Taskpane.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Taskpane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Functions.Script.Url" DefaultValue="https://localhost:3000/functions.js"/>
        <bt:Url id="Functions.Metadata.Url" DefaultValue="https://localhost:3000/functions.json">
          <bt:Override Locale="de-DE" Value="https://localhost:3000/functions.de.json"/>
          <bt:Override Locale="de-AT" Value="https://localhost:3000/functions.de.json"/>
          <bt:Override Locale="de-CH" Value="https://localhost:3000/functions.de.json"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Product.Name" DefaultValue="Pensionstafel"/>
        <bt:String id="GetStarted.Title" DefaultValue="Pensionstafel is ready">
          <bt:Override Locale="de-DE" Value="Pensionstafel ist bereit"/>
          <bt:Override Locale="de-AT" Value="Pensionstafel ist bereit"/>
          <bt:Override Locale="de-CH" Value="Pensionstafel ist bereit"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="GetStarted.Description" DefaultValue="Choose Pensionstafel on the Home tab to open the pane.">
          <bt:Override Locale="de-DE" Value="Wählen Sie auf der Registerkarte Start Pensionstafel, um den Aufgabenbereich zu öffnen."/>
          <bt:Override Locale="de-AT" Value="Wählen Sie auf der Registerkarte Start Pensionstafel, um den Aufgabenbereich zu öffnen."/>
          <bt:Override Locale="de-CH" Value="Wählen Sie auf der Registerkarte Start Pensionstafel, um den Aufgabenbereich zu öffnen."/>
        </bt:String>
        <bt:String id="ShowPane.Tip" DefaultValue="Choose a basis, value pensions, import or build a table, and audit published figures.">
          <bt:Override Locale="de-DE" Value="Rechnungsgrundlagen wählen, Pensionen bewerten, Tafeln importieren oder erstellen und veröffentlichte Werte prüfen."/>
          <bt:Override Locale="de-AT" Value="Rechnungsgrundlagen wählen, Pensionen bewerten, Tafeln importieren oder erstellen und veröffentlichte Werte prüfen."/>
          <bt:Override Locale="de-CH" Value="Rechnungsgrundlagen wählen, Pensionen bewerten, Tafeln importieren oder erstellen und veröffentlichte Werte prüfen."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
