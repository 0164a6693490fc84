import { renderToString } from 'vue/server-renderer';
import { app } from './vue-page.js';

console.log(await renderToString(app));
