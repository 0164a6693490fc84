import { hydrateRoot } from 'react-dom/client';
import { page } from './react-page.js';

hydrateRoot(document.querySelector('main'), page);
