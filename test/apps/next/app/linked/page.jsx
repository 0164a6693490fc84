import { photos } from '../photos.js';
import { Album } from './album.jsx';

export default function Page() {
  return <Album photos={photos} />;
}
