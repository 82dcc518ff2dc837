import { conllu } from '#core/testing/conllu.js';

export const PLAIN = conllu(`
  # sent_id = plain
  # text = Owls hunt small mice.
  1 Owls owl NOUN _ Number=Plur 2 nsubj
  2 hunt hunt VERB _ _ 0 root
  3 small small ADJ _ _ 4 amod
  4 mice mouse NOUN _ Number=Plur 2 obj _ SpaceAfter=No
  5 . . PUNCT _ _ 2 punct`);

export const ENHANCED = conllu(`
  # sent_id = enhanced
  # text = Ann came from Rome and left.
  1 Ann Ann PROPN _ _ 2 nsubj 2:nsubj|6:nsubj
  2 came come VERB _ _ 0 root 0:root
  3 from from ADP _ _ 4 case 4:case
  4 Rome Rome PROPN _ _ 2 obl 2:obl:from CxnElt=2:Motion.Source
  5 and and CCONJ _ _ 6 cc 6:cc
  6 left leave VERB _ _ 2 conj 2:conj:and SpaceAfter=No
  7 . . PUNCT _ _ 2 punct 2:punct`);

export const GAPPED = conllu(`
  # sent_id = gapped
  # text = Bo grows figs, Al pears
  1 Bo Bo PROPN _ _ 2 nsubj 2:nsubj
  2 grows grow VERB _ _ 0 root 0:root
  3 figs fig NOUN _ _ 2 obj 2:obj SpaceAfter=No
  4 , , PUNCT _ _ 5 punct 5.1:punct
  5 Al Al PROPN _ _ 2 conj 5.1:nsubj
  5.1 grows grow VERB _ _ _ _ 2:conj CopyOf=2
  6 pears pear NOUN _ _ 5 orphan 5.1:obj`);

export const CONTRACTED = conllu(`
  # sent_id = contracted
  # text = Va au marché du, oui
  1 Va aller VERB _ _ 0 root
  2-3 au
  2 à à ADP _ _ 4 case
  3 le le DET _ _ 4 det
  4 marché marché NOUN _ _ 1 obl
  5-6 du _ _ _ _ _ _ _ SpaceAfter=No
  5 de de ADP _ _ 6 case
  6 le le DET _ _ 4 nmod
  7 , , PUNCT _ _ 8 punct
  8 oui oui INTJ _ _ 1 discourse`);

export const TIMED = conllu(`
  # sent_id = timed
  # sound_url = take.wav
  # text = sun flowers turn
  1 sun sun NOUN _ _ 2 compound _ AlignBegin=100|AlignEnd=400|Loud
  2 flowers flower NOUN _ Number=Plur 3 nsubj _ AlignBegin=400|AlignEnd=1100|Gloss=fleurs
  3 turn turn VERB _ _ 0 root _ AlignBegin=1200|AlignEnd=1500`);

export const UNSPACED = conllu(`
  # text = 我们看书。
  1 我们 我们 PRON _ _ 2 nsubj _ SpaceAfter=No
  2 看 看 VERB _ _ 0 root _ SpaceAfter=No
  3 书 书 NOUN _ _ 2 obj _ SpaceAfter=No
  4 。 。 PUNCT _ _ 2 punct _ SpaceAfter=No`);

export const BARE = conllu(`
  # text = Rain falls softly
  1 Rain
  2 falls
  3 softly`);

export const PLUS = `# global.columns = ID FORM UPOS HEAD DEPREL MISC NE:TYPE\n${conllu(
  `# text = Ada sings well
  1 Ada PROPN 2 nsubj _ person
  2 sings VERB 0 root _ *
  3 well ADV 2 advmod _ *`,
  7,
)}`;
