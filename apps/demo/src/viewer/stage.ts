import type { AnySpring } from "@springwright/problems";
import { BufferAttribute, BufferGeometry, Mesh, PerspectiveCamera, Scene, WebGLRenderer } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { frameOf } from "./frame";
import { steel } from "./steel";
import { broadside, meshOf, offsetsOf, surfaceOf, swingOf } from "./surface";

const FIELD_OF_VIEW = 22;
const KEY_STEP = Math.PI / 12;
/** One swing of any mode, in ms. */
const PERIOD = 1400;
/** One turn of a cam, in ms. */
const TURN = 9000;

/** A spring at a deflection, and perhaps in one of its modes. */
export interface Subject {
  spring: AnySpring;
  deflection: number;
  /** The greatest deflection at which it will be shown, so that the view need not move. Default: `deflection`. */
  range?: number;
  shape?: Float64Array;
  /** The motion of the beam model's points over one turn of a cam, in metres. */
  frames?: readonly Float64Array[];
  isPlaying?: boolean;
}

function poser(
  geometry: BufferGeometry,
  count: number,
  offsetsAt: (frame: number) => Float32Array,
): (share: number) => void {
  const { position } = geometry.attributes;
  const atRest = Float32Array.from(position.array);
  return (share) => {
    const offsets = offsetsAt(Math.floor(share * count));
    for (let at = 0; at < atRest.length; at++) position.array[at] = atRest[at] + offsets[at];
    position.needsUpdate = true;
  };
}

/** Draws one spring on a canvas, and only when something has changed. */
export class Stage {
  private readonly renderer: WebGLRenderer;
  private readonly camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, 0.1, 100);
  private readonly body = new Mesh(new BufferGeometry(), steel());
  private readonly scene = new Scene().add(this.body);
  private readonly controls: OrbitControls;
  private readonly watcher = new ResizeObserver(() => this.resize());
  private readonly onRestored = (): void => this.resize();
  private frame = 0;
  private isPlaying = false;
  /** Moves the surface to a share of the cam's turn, if there is a cam. */
  private pose?: (share: number) => void;
  private share = 0;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.camera.up.set(0, 0, 1);
    this.camera.position.set(0.35, -1, 0.36);
    // The mouse wheel and a vertical swipe scroll the page.
    this.controls = Object.assign(new OrbitControls(this.camera, canvas), { enableZoom: false, enablePan: false });
    canvas.style.touchAction = "pan-y";
    this.controls.addEventListener("change", () => this.draw());
    this.watcher.observe(canvas);
    // three.js rebuilds its state when a lost context comes back, but draws nothing.
    canvas.addEventListener("webglcontextrestored", this.onRestored);
  }

  /** Says whether the spring could be meshed. */
  show({ spring, deflection, range = deflection, shape, frames, isPlaying = false }: Subject): boolean {
    let mesh: ReturnType<typeof meshOf>;
    try {
      mesh = meshOf(spring, deflection);
    } catch {
      return false;
    }
    const geometry = surfaceOf(mesh);
    const { middle, radius, width } = frameOf(spring, range);
    if (shape) {
      const swing = swingOf(mesh, shape, Math.min(0.3 * width, 0.07 * mesh.centreLine.length), spring.hand);
      this.body.rotation.z = broadside(swing);
      geometry.morphAttributes.position = [new BufferAttribute(swing, 3)];
      geometry.morphTargetsRelative = true;
    }
    this.pose = frames && poser(geometry, frames.length, (frame) => offsetsOf(mesh, frames[frame], spring.hand));
    this.body.geometry.dispose();
    this.body.geometry = geometry;
    this.body.updateMorphTargets();
    this.body.scale.setScalar(1 / radius);
    this.body.position.z = -middle / radius;
    this.isPlaying = isPlaying;
    this.draw();
    return true;
  }

  turn(across: number, up: number): void {
    this.controls.rotateLeft(across * KEY_STEP);
    this.controls.rotateUp(up * KEY_STEP);
  }

  dispose(): void {
    cancelAnimationFrame(this.frame);
    this.watcher.disconnect();
    this.canvas.removeEventListener("webglcontextrestored", this.onRestored);
    this.controls.dispose();
    this.body.geometry.dispose();
    this.body.material.matcap?.dispose();
    this.body.material.dispose();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    this.renderer.setPixelRatio(Math.min(2, devicePixelRatio));
    this.renderer.setSize(width, height, false);
    this.camera.aspect = width / height;
    this.camera.updateProjectionMatrix();
    this.camera.position.setLength(1.08 / Math.sin((FIELD_OF_VIEW * Math.PI) / 360) / Math.min(1, width / height));
    this.controls.update();
    this.draw();
  }

  private draw(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame((time) => {
      this.body.morphTargetInfluences?.fill(this.isPlaying ? Math.sin((2 * Math.PI * time) / PERIOD) : 1);
      if (this.isPlaying) this.share = (time / TURN) % 1;
      this.pose?.(this.share);
      this.renderer.render(this.scene, this.camera);
      if (this.isPlaying) this.draw();
    });
  }
}
