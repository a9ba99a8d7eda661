import type { Sample } from './sample.js';

const RECIPES: Record<string, string> = {
  Arrabbiata: 'pasta, tomato, garlic, chilli, olive oil, parsley',
  'Apple crumble': 'apple, flour, butter, sugar, cinnamon, oats',
  'Baba ganoush': 'aubergine, tahini, lemon, garlic, olive oil',
  Bruschetta: 'bread, tomato, basil, garlic, olive oil',
  Caponata: 'aubergine, tomato, onion, celery, olives, capers, vinegar, olive oil',
  Caprese: 'tomato, mozzarella, basil, olive oil',
  Carbonara: 'pasta, egg, bacon, pecorino, black pepper',
  'Carrot cake': 'carrot, flour, egg, sugar, cinnamon, walnuts',
  'Chana masala': 'chickpeas, tomato, onion, garlic, ginger, cumin, chilli, coriander',
  Chilli: 'beef, beans, tomato, onion, garlic, cumin, chilli',
  Crêpes: 'flour, egg, milk, butter',
  Dal: 'lentils, onion, garlic, ginger, cumin, turmeric',
  Falafel: 'chickpeas, onion, garlic, parsley, coriander, cumin',
  'French toast': 'bread, egg, milk, butter, cinnamon, sugar',
  'Fried rice': 'rice, egg, spring onion, soy sauce, peas, garlic',
  Gazpacho: 'tomato, cucumber, bell pepper, garlic, bread, vinegar, olive oil',
  'Greek salad': 'tomato, cucumber, onion, feta, olives, oregano, olive oil',
  'Green curry': 'chicken, coconut milk, chilli, basil, fish sauce, aubergine, lime',
  Guacamole: 'avocado, lime, onion, coriander, chilli',
  Hummus: 'chickpeas, tahini, lemon, garlic, olive oil',
  Margherita: 'flour, tomato, mozzarella, basil, olive oil',
  Minestrone: 'beans, pasta, carrot, celery, onion, tomato, olive oil',
  'Miso soup': 'miso, tofu, spring onion, seaweed',
  Omelette: 'egg, butter, black pepper, parsley',
  'Pad thai': 'noodles, egg, tofu, fish sauce, peanuts, lime, spring onion',
  Parmigiana: 'aubergine, tomato, mozzarella, parmesan, basil',
  Pesto: 'basil, pine nuts, parmesan, garlic, olive oil',
  'Pico de gallo': 'tomato, onion, coriander, lime, chilli',
  Puttanesca: 'pasta, tomato, olives, capers, garlic, anchovies',
  Quiche: 'flour, butter, egg, cream, bacon',
  Raita: 'yoghurt, cucumber, cumin, mint',
  Ratatouille: 'aubergine, courgette, bell pepper, tomato, onion, garlic, olive oil',
  'Rice pudding': 'rice, milk, sugar, cinnamon',
  Risotto: 'rice, onion, butter, parmesan, peas',
  Shakshuka: 'egg, tomato, bell pepper, onion, cumin, olive oil',
  'Stir-fry': 'noodles, chicken, soy sauce, ginger, garlic, bell pepper, spring onion',
  Tabbouleh: 'bulgur, parsley, mint, tomato, lemon, olive oil',
  Tzatziki: 'yoghurt, cucumber, garlic, olive oil, mint',
};

export const recipes: Sample = {
  name: 'recipes',
  title: 'Recipes',
  description: 'Dishes and their main ingredients. What else might go in?',
  credit: 'Written for this sample by a language model',
  start: 'dish:Guacamole',
  view: 'recommend',
  async load() {
    const pairs = Object.entries(RECIPES).flatMap(([dish, list]) =>
      list.split(', ').map((ingredient) => [dish, ingredient]),
    );
    const names = ['dish', 'ingredient'].flatMap((side, at) =>
      [...new Set(pairs.map((pair) => pair[at]))].map((name) => `${side}:${name},${name}`),
    );
    const source = ['dish,ingredient', ...pairs].join('\n');
    return {
      source,
      options: { twoMode: true, header: true, nodes: ['id,label', ...names].join('\n') },
    };
  },
};
