import { renderToString } from 'react-dom/server';
import { page } from './react-page.js';

console.log(renderToString(page));
