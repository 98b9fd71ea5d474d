const WEAPONS = ["slash", "thrust", "smash", "bite", "claw", "throw", "shot"];
export const MELEE = WEAPONS.slice(0, 5);
export const RANGED = ["throw", "shot", "bolt", "ray"];
export const LASTING = ["zone", "wall", "aura"];
export const FORMS = [...WEAPONS, "cast", "bolt", "ray", "hit", "burst", "cone", "line", ...LASTING];
export const ELEMENTS =
  "fire cold lightning thunder acid poison necrotic radiant force psychic healing earth nature arcane".split(" ");

const namesOf = (form) => [...(WEAPONS.includes(form) ? [form] : []), ...ELEMENTS.map((element) => `${form}.${element}`)];
export const formOf = (name) => name.split(".")[0];
export const ALL = FORMS.flatMap(namesOf);

/** Every form and every element at least once. */
export const SAMPLE = FORMS.map((form, index) => `${form}.${ELEMENTS[(index * 3 + 1) % ELEMENTS.length]}`);
/** What is followed frame by frame. All of them take some minutes. */
export const FILMED = process.env.ALL_COMBINATIONS ? ALL : SAMPLE;
