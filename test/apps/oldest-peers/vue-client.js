import { app, items } from './vue-page.js';

app.mount('main');
window.items = items;
