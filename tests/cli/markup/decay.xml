<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="decay">
    <listOfRules>
      <assignmentRule variable="k">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <times/>
            <ci> t </ci>
            <csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"> t </csymbol>
          </apply>
        </math>
      </assignmentRule>
      <rateRule variable="P">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci> k </ci></math>
      </rateRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="loss" reversible="false">
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci> k </ci><ci> A </ci></apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
