import { escapeHtml } from '../../dom/escape-html.js';
import type { SampleNode } from './sample-site.js';

/** An image's size in pixels. */
export interface ImageSize {
  readonly width: number;
  readonly height: number;
}

/** Whether a media item is one that Umbraco would resize. */
export const isPhoto = ({ url }: SampleNode): boolean => !url.endsWith('.svg');

/** The size of a sample media item. */
export const sizeOf = (media: SampleNode): ImageSize =>
  isPhoto(media) ? { width: 1200, height: 800 } : { width: 400, height: 300 };

/** Draws a media item as SVG, whatever its URL ends in. A photo takes the size that the query asks for. */
export function drawMedia(media: SampleNode, query: URLSearchParams): string {
  const { width, height } = isPhoto(media) ? resize(sizeOf(media), query) : sizeOf(media);
  const hue = (media.id * 137) % 360;
  const hills = `<circle cx="310" cy="85" r="28" fill="#fff" opacity=".35"/>
  <path d="M0 300V230l110-90 100 90 60-45 130 85v30z" opacity=".25"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 400 300" preserveAspectRatio="xMidYMid slice">
  <title>${escapeHtml(media.name)}</title>
  <rect width="400" height="300" fill="hsl(${hue} 45% 40%)"/>
  ${isPhoto(media) ? hills : `<text x="200" y="165" fill="#fff" font-family="sans-serif" font-size="44" text-anchor="middle">${escapeHtml(media.name)}</text>`}
</svg>`;
}

function resize(full: ImageSize, query: URLSearchParams): ImageSize {
  const [width, height] = ['width', 'height'].map((name) =>
    Number(/^\d{1,4}/.exec(query.get(name) ?? '')?.[0] ?? 0),
  );
  const ratio = full.width / full.height;
  if (width) return { width, height: height || Math.round(width / ratio) };
  return height ? { width: Math.round(height * ratio), height } : full;
}
