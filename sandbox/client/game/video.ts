import { BaseTexture, Texture, VideoResource } from "pixi.js";

export class VideoHelper {
  getVideoSource(object: Texture | { texture?: Texture } | null): HTMLVideoElement | null {
    const resource = (object instanceof Texture ? object : object?.texture)?.baseTexture.resource;
    return resource instanceof VideoResource ? resource.source : null;
  }

  /** A paused texture with a video element of its own. */
  async cloneTexture(source: HTMLVideoElement): Promise<Texture> {
    const video = Object.assign(source.cloneNode(true) as HTMLVideoElement, { muted: true, autoplay: false });
    const resource = new VideoResource(video, { autoPlay: false, autoLoad: false });
    Object.assign(resource, { internal: true });
    await resource.load();
    return new Texture(new BaseTexture(resource));
  }
}
