import { conllu } from './conllu.js';

const API = 'de.tudarmstadt.ukp.dkpro.core.api';

/** A file of each format that is only read, with something in it that CoNLL-U has no place for. */
export const OTHER_TOOLS = {
  conll2009: conllu(
    `1 Bees bee bees NNS NNS num=pl _ 2 2 SBJ OBJ _ _ A0
     2 hum hum hum VBP VBP _ _ 0 0 ROOT ROOT Y hum.01 _`,
    15,
  ),
  corenlp: conllu('1 Oslo Oslo NNP CITY 2 nsubj\n2 sleeps sleep VBZ O 0 ROOT', 7),
  perseus: `<?xml version="1.0"?>
<treebank xml:lang="la">
  <date>2020</date>
  <sentence id="7" document_id="urn:a" subdoc="1.2">
    <primary>annotator-a</primary>
    <word id="1" form="apes" lemma="apis" postag="n-p---fn-" head="5" relation="SBJ" cite="1.2"/>
    <word id="2" form="&amp;" lemma="" postag="" head="" relation=""/>
    <word id="5" form="[0]" artificial="elliptic" insertion_id="0001e" head="0" relation="PRED"/>
  </sentence>
</treebank>
`,
  webanno: `#FORMAT=WebAnno TSV 3.3
#T_SP=${API}.lexmorph.type.morph.MorphologicalFeatures|case|value
#T_SP=${API}.lexmorph.type.pos.POS|PosValue|coarseValue
#T_SP=webanno.custom.Unused|
#T_SP=${API}.ner.type.NamedEntity|identifier|value
#T_SP=${API}.segmentation.type.Lemma|value
#T_SP=${API}.segmentation.type.SurfaceForm|value
#T_RL=${API}.syntax.type.dependency.Dependency|DependencyType|flavor|BT_${API}.lexmorph.type.pos.POS


#Sentence.id=first
#Text=Geh zu dem\\_Tor!
${conllu(
  `1-1 0-3 Geh * Mood=Imp\\|Number=Sing VVIMP VERB _ _ _ gehen _ root basic 1-1
   1-2 4-6 zu _ _ ADP * _ _ _ zu zum[1] case basic 1-4
   1-3 7-10 dem Dat * ART DET _ _ _ der zum[1] det|dep basic|enhanced 1-4|1-1[0_2]
   1-4 10-14 \\_Tor _ _ NN NOUN _ * LOC Tor[2]|Tür[3] _ obl basic 1-1
   1-4.1 11-14 Tor _ _ _ _ _ * LOC _ _ _ _ _
   1-5 14-15 ! _ _ _ _ _ _ _ _ _ punct * 2-1`,
)}#Text=Ja
${conllu('2-1 16-18 Ja _ _ _ _ _ _ _ _ _ _ _ _')}`,
  apertium:
    '[<p>]^Bees/bee<n><pl>/bee<vblex><p3>$ ^won\'t/will<vaux>+not<adv>$ "^take off/take<vblex><inf># off$"^./.<sent>$ ' +
    '^Zzz/*Zzz$ ^a\\/b/a\\/b<n>$^./.<sent>$[][<\\/p>\n]',
};
