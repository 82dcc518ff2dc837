/** The features that treebanks of UD 2.17 and of SUD have in FEATS, as Grew's documentation lists them. */
const NAMES = new Set(
  `Abbr Accomp AdjType AdpType Advlz AdvType Agglutination Also Analyt Animacy Aspect Assoc BadStyle Case
  Caus Cfm Clas Class CleftType Clitic Clusivity Compound Comt Conces ConjType Connegative Contrast Contv
  ConvType Corf Decl Definite Definitizer Degree Deixis DeixisRef Delib Deo Derivation Determ Detrans Dev
  Dialect Dist Dyn Echo Emph Emphatic Encl Epenthesis Ergative Evident Excl ExtPos Fact False Foc Focus
  FocusType Foreign Form Fragment Gender HebBinyan HebExistential Hnfc Htp Hum Human Hyph Imprs Incorp
  InfForm InflClass InfStruct Int Intens Intense Intension Irr LangId Language Link LongForm Modal
  Modality Mood Movement Mutation NameType NCount NegationType Neutral Nmzr Nominal Nomzr NonFoc NounBase
  NounClass NounType Number NumForm NumType NumValue Obl Orth PartForm PartType PartTypeQpm Pcl Person
  Polarity Polite Position Poss Possessed Pred Prefix PrepCase PrepForm Priv PronClass PronType Proper Prp
  PunctSide PunctType Purp RcpType Reach Recip Red Redup Reflex Rel Reln RelType Report Shared Speech
  Strength Style Subcat SubForm SubGender Subord Subordinative Tense Top Trans Tv Typo Uninflect Valency
  Variant Ventive VerbClass VerbForm VerbStem VerbType Voice`.split(/\s+/),
);

const LAYERS = new Set('abs cs dat erg gram grnd io lo nominal obj p po psed psor refl ro subj'.split(' '));

/** Whether a name is that of a morphological feature. Grew keeps any other in MISC. */
export function belongsInFeats(name: string): boolean {
  const [base = '', layer] = name.split(/[[\]]/);
  return NAMES.has(base) && (layer === undefined || LAYERS.has(layer));
}
