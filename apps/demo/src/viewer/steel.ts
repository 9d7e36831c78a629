import { CanvasTexture, MeshMatcapMaterial, SRGBColorSpace } from "three";

const SIZE = 128;

/** Polished steel, painted on a ball. It needs no lights, and is quick even without a graphics card. */
export function steel(): MeshMatcapMaterial {
  const canvas = Object.assign(document.createElement("canvas"), { width: SIZE, height: SIZE });
  const brush = canvas.getContext("2d") as CanvasRenderingContext2D;
  const glow = (x: number, y: number, radius: number, ...colours: string[]): void => {
    const gradient = brush.createRadialGradient(x * SIZE, y * SIZE, 0, x * SIZE, y * SIZE, radius * SIZE);
    for (const [at, colour] of colours.entries()) gradient.addColorStop(at / (colours.length - 1), colour);
    brush.fillStyle = gradient;
    brush.fillRect(0, 0, SIZE, SIZE);
  };
  glow(0.4, 0.32, 0.7, "#d5dde6", "#93a1b2", "#4d5a6b", "#1e2631");
  glow(0.36, 0.28, 0.2, "#ffffff", "#ffffff00");
  glow(0.8, 0.82, 0.26, "#9fb6d4aa", "#9fb6d400");
  const matcap = new CanvasTexture(canvas);
  matcap.colorSpace = SRGBColorSpace;
  return new MeshMatcapMaterial({ matcap });
}
