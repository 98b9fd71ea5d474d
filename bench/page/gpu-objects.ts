const KINDS = ["Buffer", "Texture", "Framebuffer", "Renderbuffer", "VertexArray", "Program"];

const living = new Set<object>();
let programsLinked = 0;

/** From now on, counts the WebGL objects that are made and not deleted. */
export function watchGpu(): void {
  const { gl } = canvas.app.renderer;
  for (const kind of KINDS) {
    const [create, remove] = [gl[`create${kind}`].bind(gl), gl[`delete${kind}`].bind(gl)];
    gl[`create${kind}`] = () => {
      const made = create();
      living.add(made);
      if (kind === "Program") programsLinked++;
      return made;
    };
    gl[`delete${kind}`] = (made: object) => {
      living.delete(made);
      remove(made);
    };
  }
}

export const gpuObjects = () => ({ living: living.size, programs: programsLinked });
