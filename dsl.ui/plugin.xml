<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Files -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.netlife.dsl.ui.model" name="Netlife Model" base-type="org.eclipse.core.runtime.text" file-extensions="net" default-charset="UTF-8" priority="high" describer="org.netlife.dsl.ui.model.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.netlife.dsl.ui.model" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.netlife.dsl.ui.modelName" namespace="org.netlife.dsl.ui" properties="isModel" type="org.eclipse.ui.IEditorInput" class="org.netlife.dsl.ui.model.ModelName"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.netlife.dsl.ui.model.ClosedFiles"/>
  </extension>

  <!-- Markers and annotations -->
  <extension id="problem" name="Netlife Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
    <attribute name="code"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator class="org.netlife.dsl.ui.model.MarkerFixes" markerType="org.netlife.dsl.ui.problem"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.netlife.dsl.ui.limit"/>
    <type name="org.netlife.dsl.ui.limitBox"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.netlife.dsl.ui.limit" label="Netlife Limiting Nodes" icon="icons/limit.png" presentationLayer="3"
        colorPreferenceKey="netlife.limit.colour" colorPreferenceValue="225,100,40"
        textPreferenceKey="netlife.limit.underline" textPreferenceValue="false"
        highlightPreferenceKey="netlife.limit.shade" highlightPreferenceValue="false"
        verticalRulerPreferenceKey="netlife.limit.ruler" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="netlife.limit.overview" overviewRulerPreferenceValue="true"/>
    <specification annotationType="org.netlife.dsl.ui.limitBox" label="Netlife Limiting Names" presentationLayer="3"
        colorPreferenceKey="netlife.limit.box" colorPreferenceValue="225,100,40"
        textPreferenceKey="netlife.limit.text" textPreferenceValue="true"
        textStylePreferenceKey="netlife.limit.style" textStylePreferenceValue="BOX"
        highlightPreferenceKey="netlife.limit.highlight" highlightPreferenceValue="false"
        verticalRulerPreferenceKey="netlife.limit.boxRuler" verticalRulerPreferenceValue="false"
        overviewRulerPreferenceKey="netlife.limit.boxOverview" overviewRulerPreferenceValue="false"/>
  </extension>

  <!-- Editor -->
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon icon="icons/network.png" contentType="org.netlife.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler class="org.netlife.dsl.ui.editor.Annotations" contentType="org.netlife.dsl.ui.model"/>
    <reconciler class="org.netlife.dsl.ui.editor.Minings$Refresh" contentType="org.netlife.dsl.ui.model"/>
    <reconciler class="org.netlife.dsl.ui.editor.AskedCompletion" contentType="org.netlife.dsl.ui.model"/>
    <reconciler class="org.netlife.dsl.ui.editor.Keys" contentType="org.netlife.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler class="org.netlife.dsl.ui.editor.Folding" contentType="org.netlife.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler class="org.netlife.dsl.ui.editor.Occurrences" contentType="org.netlife.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler class="org.netlife.dsl.ui.editor.Colours" contentType="org.netlife.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="org.netlife.dsl.ui.editor.Completions" contentType="org.netlife.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor class="org.netlife.dsl.ui.editor.QuickAssist" contentType="org.netlife.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.netlife.dsl.ui.hover" class="org.netlife.dsl.ui.editor.Hovers" contentType="org.netlife.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher class="org.netlife.dsl.ui.editor.Brackets" contentType="org.netlife.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy class="org.netlife.dsl.ui.editor.Indenting" contentType="org.netlife.dsl.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.netlife.dsl.ui.definitions" name="Netlife Declaration" class="org.netlife.dsl.ui.editor.Definitions" targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.netlife.dsl.ui.minings" label="Netlife Results" class="org.netlife.dsl.ui.editor.Minings">
      <enabledWhen>
        <with variable="editorInput"><test property="org.netlife.dsl.ui.isModel" forcePluginActivation="true"/></with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor" class="org.netlife.dsl.ui.editor.OutlinePage$Factory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.netlife.dsl.ui.inModel">
      <with variable="activeEditorInput">
        <instanceof value="org.eclipse.ui.IEditorInput"/>
        <test property="org.netlife.dsl.ui.isModel"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.netlife.dsl.ui.commands" name="Netlife"/>
    <command id="org.netlife.dsl.ui.solve" name="Solve" categoryId="org.netlife.dsl.ui.commands"/>
    <command id="org.netlife.dsl.ui.report" name="Write Report" categoryId="org.netlife.dsl.ui.commands"/>
    <command id="org.netlife.dsl.ui.manual" name="Netlife Manual" categoryId="org.netlife.dsl.ui.commands" defaultHandler="org.netlife.dsl.ui.help.HelpCommand"/>
    <command id="org.netlife.dsl.ui.searchManual" name="Search the Netlife Manual" categoryId="org.netlife.dsl.ui.commands" defaultHandler="org.netlife.dsl.ui.help.HelpCommand"/>
    <command id="org.netlife.dsl.ui.explain" name="Explain This Keyword" categoryId="org.netlife.dsl.ui.commands" defaultHandler="org.netlife.dsl.ui.help.HelpCommand"/>
    <command id="org.netlife.dsl.ui.rename" name="Rename..." categoryId="org.netlife.dsl.ui.commands"/>
    <command id="org.netlife.dsl.ui.references" name="Find References" categoryId="org.netlife.dsl.ui.commands"/>
    <command id="org.netlife.dsl.ui.format" name="Format" categoryId="org.netlife.dsl.ui.commands"/>
    <command id="org.netlife.dsl.ui.comment" name="Toggle Comment" categoryId="org.netlife.dsl.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.netlife.dsl.ui.solve" icon="icons/solve.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.netlife.dsl.ui.solve" class="org.netlife.dsl.ui.command.SolveCommand">
      <activeWhen><reference definitionId="org.netlife.dsl.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.netlife.dsl.ui.report" class="org.netlife.dsl.ui.command.ReportCommand">
      <activeWhen><reference definitionId="org.netlife.dsl.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.netlife.dsl.ui.rename" class="org.netlife.dsl.ui.command.RenameCommand">
      <activeWhen><reference definitionId="org.netlife.dsl.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.netlife.dsl.ui.references" class="org.netlife.dsl.ui.command.ReferencesCommand">
      <activeWhen><reference definitionId="org.netlife.dsl.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.netlife.dsl.ui.format" class="org.netlife.dsl.ui.command.FormatCommand">
      <activeWhen><reference definitionId="org.netlife.dsl.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.netlife.dsl.ui.comment" class="org.netlife.dsl.ui.command.CommentCommand">
      <activeWhen><reference definitionId="org.netlife.dsl.ui.inModel"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.netlife.dsl.ui.editing" name="Editing a Netlife Model" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.netlife.dsl.ui.solve" sequence="M1+F11" contextId="org.netlife.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.netlife.dsl.ui.explain" sequence="F1" contextId="org.netlife.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.netlife.dsl.ui.rename" sequence="M2+M3+R" contextId="org.netlife.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.netlife.dsl.ui.references" sequence="M1+M2+G" contextId="org.netlife.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.netlife.dsl.ui.format" sequence="M1+M2+F" contextId="org.netlife.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.netlife.dsl.ui.comment" sequence="M1+/" contextId="org.netlife.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.netlife.dsl.ui.menu" label="Model" mnemonic="M">
        <visibleWhen checkEnabled="false"><reference definitionId="org.netlife.dsl.ui.inModel"/></visibleWhen>
        <command commandId="org.netlife.dsl.ui.solve" mnemonic="S"/>
        <command commandId="org.netlife.dsl.ui.report" mnemonic="P"/>
        <command commandId="org.netlife.dsl.ui.rename" mnemonic="N"/>
        <command commandId="org.netlife.dsl.ui.references" mnemonic="R"/>
        <command commandId="org.netlife.dsl.ui.format" mnemonic="F"/>
        <command commandId="org.netlife.dsl.ui.comment" mnemonic="C"/>
        <separator name="views" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Show Network" mnemonic="W" icon="icons/network.png">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.netlife.dsl.ui.network"/>
        </command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=group.main">
      <command commandId="org.netlife.dsl.ui.manual" mnemonic="M" icon="icons/network.png"/>
      <command commandId="org.netlife.dsl.ui.searchManual" mnemonic="S"/>
      <command commandId="org.netlife.dsl.ui.explain" mnemonic="E">
        <visibleWhen checkEnabled="false"><reference definitionId="org.netlife.dsl.ui.inModel"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=group.edit">
      <command commandId="org.netlife.dsl.ui.solve">
        <visibleWhen checkEnabled="false"><reference definitionId="org.netlife.dsl.ui.inModel"/></visibleWhen>
      </command>
      <command commandId="org.netlife.dsl.ui.report">
        <visibleWhen checkEnabled="false"><reference definitionId="org.netlife.dsl.ui.inModel"/></visibleWhen>
      </command>
      <command commandId="org.netlife.dsl.ui.rename">
        <visibleWhen checkEnabled="false"><reference definitionId="org.netlife.dsl.ui.inModel"/></visibleWhen>
      </command>
      <command commandId="org.netlife.dsl.ui.references">
        <visibleWhen checkEnabled="false"><reference definitionId="org.netlife.dsl.ui.inModel"/></visibleWhen>
      </command>
      <command commandId="org.netlife.dsl.ui.format">
        <visibleWhen checkEnabled="false"><reference definitionId="org.netlife.dsl.ui.inModel"/></visibleWhen>
      </command>
      <command commandId="org.netlife.dsl.ui.comment">
        <visibleWhen checkEnabled="false"><reference definitionId="org.netlife.dsl.ui.inModel"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.workbench.file?after=additions">
      <command commandId="org.netlife.dsl.ui.solve" tooltip="Solve the Model">
        <visibleWhen checkEnabled="false"><reference definitionId="org.netlife.dsl.ui.inModel"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Workbench -->
  <extension point="org.eclipse.ui.views">
    <category id="org.netlife.dsl.ui.views" name="Netlife"/>
    <view id="org.netlife.dsl.ui.network" name="Network" icon="icons/network.png" category="org.netlife.dsl.ui.views" class="org.netlife.dsl.ui.view.NetworkView"/>
    <view id="org.netlife.dsl.ui.manual" name="Manual" icon="icons/template.png" category="org.netlife.dsl.ui.views" class="org.netlife.dsl.ui.help.ManualView"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.netlife.dsl.ui.wizards" name="Netlife"/>
    <wizard id="org.netlife.dsl.ui.newModel" name="Netlife Model" icon="icons/network.png" category="org.netlife.dsl.ui.wizards" class="org.netlife.dsl.ui.workbench.NewModelWizard">
      <description>Start a model of a wireless network from an example.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.netlife.dsl.ui.perspective" name="Netlife" icon="icons/network.png" class="org.netlife.dsl.ui.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.netlife.dsl.ui.workbench.ProductStartup"/>
  </extension>
  <extension id="workbench" point="org.eclipse.core.runtime.products">
    <product name="Netlife" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Netlife"/>
      <property name="aboutText" value="Netlife: proved lifetimes and routes for battery-powered wireless networks."/>
      <property name="windowImages" value="icons/network.png,icons/network@2x.png"/>
      <property name="preferenceCustomization" value="workbench.ini"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
    </product>
  </extension>
</plugin>
