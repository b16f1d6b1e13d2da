// zsh/nearcolor: shows colours that are given in hex as the nearest in the terminal's palette.
import { defineModule } from 'tzsh/module';
import { Palettes } from './palette.ts';

export default defineModule({
  setUp(shell) {
    const palettes = new Palettes();
    shell.hooks.mapColors((color, paletteSize) => palettes.nearest(color, paletteSize));
  },
});
