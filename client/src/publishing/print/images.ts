/** Draws any image that the browser can read, at the scale that `scaleOf` gives for its longer side. */
export async function canvasOf(file: Blob, scaleOf: (pixels: number) => number): Promise<HTMLCanvasElement> {
  const image = new Image();
  // The pages' content security policy admits images from data URLs, but not from object URLs.
  image.src = await new Promise<string>((resolve, reject) => {
    const reader = Object.assign(new FileReader(), {
      onload: () => resolve(reader.result as string),
      onerror: reject,
    });
    reader.readAsDataURL(file);
  });
  await image.decode();
  const scale = scaleOf(Math.max(image.width, image.height));
  const [width, height] = [Math.ceil(image.width * scale), Math.ceil(image.height * scale)];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')!.drawImage(image, 0, 0, width, height);
  return canvas;
}

export async function pngOf(svg: File): Promise<File> {
  const canvas = await canvasOf(svg, () => 2);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  return new File([blob!], svg.name.replace(/svg$/, 'png'), { type: 'image/png' });
}
