import type { SpeechLanguage } from '#core/features/speech';

const list = (text: string): string[] => text.trim().split(/\s+/);

/** What can be dictated even to a treebank that is too small to have these words yet. */
export const EVERYDAY_WORDS: Readonly<Record<SpeechLanguage, readonly string[]>> = {
  en: list(`
    I a about after again all also always an and animal answer any apple are as ask at baby back bad be because bed
    been before begin big bird black blue boat book both box boy bread bring brother but buy by call can car cat chair
    child children city cold come could country cow day did do does dog door down drink each eat end every eye family
    fast father feel find fire first fish flower food foot for friend from garden get girl give go good great green
    had hand happy has have he head hear help her here high him his home horse hot house how if in into is it its
    just keep know large last learn leave life light like little live long look love make man many may me milk money
    more morning most mother mouse much must my name need never new night no not now of off old on only open or other
    our out over paper people place play put question rain read red right river road room run said same say school
    see she should sing sister sit sleep slow small so some speak stand stop story street sun table take talk tea
    teacher tell than that the their them then there these they thing think this those time to today town tree try
    under up us use very walk want was water way we week well went were what when where which white who why will
    window with woman word work world would write year yes you young your
  `),
  fr: list(`
    aimer aller ami année après arbre au aussi autre avant avec avoir beau bien blanc boire bon ce cette chat chercher
    cheval chez chien chose comme dans de demander des devoir dire donner dormir du eau école écrire elle en encore
    enfant entendre est et être faire femme fille fleur frère garçon grand homme ici il jamais jardin je jeune jouer
    jour la le les leur lire livre lui main mais maison manger marcher matin mère mettre moi mon monde mot ne noir
    non nous nouveau nuit oiseau on ou oui pain par parler partir pas penser père petit peu plus poisson porte pour
    pouvoir prendre quand que qui regarder rien rouge route rue sans savoir se sœur soleil son sont sous sur table
    temps tête toujours tout travail très trouver tu un une venir vert vie vieux ville voir voiture vouloir vous
  `),
};
