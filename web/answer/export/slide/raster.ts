import { SLIDE } from './slide.js';

/** Sharp on a projector and on a laptop's dense screen. */
const SCALE = 2;

export async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode().catch(() => {
    throw new Error('The picture was refused. A content security policy needs "img-src data:".');
  });
  const canvas = new OffscreenCanvas(SCALE * SLIDE.width, SCALE * SLIDE.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
