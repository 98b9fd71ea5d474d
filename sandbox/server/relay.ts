import type { Server as HttpServer } from "node:http";
import { Server, type Socket } from "socket.io";
import type { Data } from "../common/objects";
import { USERS, type Manifest, type Modification, type ModificationReply, type UserKey } from "../common/protocol";
import { DEMO_WORLD, type WorldSnapshot } from "../common/protocol";
import { demoDocuments } from "../demo/world";
import { isLocalRequest } from "./local";
import { World } from "./world";

/** Module messages stay under socket.io's default limit; a scene of thousands of walls may be larger. */
const MAX_MESSAGE_BYTES = 1e6;
const MAX_DOCUMENT_BYTES = 1e8;

interface Table {
  world: World;
  sockets: Set<Socket>;
}

export function attachRelay(http: HttpServer, readManifest: () => Manifest, root = ""): Server {
  const io = new Server(http, {
    path: `${root}/socket.io`,
    serveClient: false,
    maxHttpBufferSize: MAX_DOCUMENT_BYTES,
    // A client that renders in software on a busy machine can be silent for long.
    pingTimeout: 600_000,
    allowRequest: (request, answer) => answer(null, isLocalRequest(request)),
  });
  const tables = new Map<string, Table>();
  io.use((socket, next) => {
    const { user } = socket.handshake.auth;
    if (!Object.hasOwn(USERS, user)) return next(new Error(`Unknown user "${user}". Use ${Object.keys(USERS).join(", ")}.`));
    try {
      socket.data = { userId: USERS[user as UserKey]._id, activity: {}, manifest: readManifest() };
      next();
    } catch (error) {
      next(error as Error);
    }
  });
  io.on("connection", (socket) => {
    const name = String(socket.handshake.auth.world);
    if (!tables.has(name)) tables.set(name, { world: new World(name === DEMO_WORLD ? demoDocuments() : {}), sockets: new Set() });
    seat(socket, tables.get(name)!);
  });
  return io;
}

function seat(socket: Socket, { world, sockets }: Table): void {
  const { userId, manifest } = socket.data as { userId: string; manifest: Manifest };
  const tellOthers = (event: string, ...args: unknown[]) => {
    for (const other of sockets) if (other !== socket) other.emit(event, ...args);
  };
  sockets.add(socket);
  const activeUsers = Object.fromEntries([...sockets].map(({ data }) => [data.userId, data.activity]));
  socket.emit("world", {
    manifest,
    documents: world.documents,
    activeUsers,
    serverTime: performance.now(),
  } satisfies WorldSnapshot);
  tellOthers("userActivity", userId, { active: true });

  socket.on("disconnect", () => {
    sockets.delete(socket);
    if (![...sockets].some(({ data }) => data.userId === userId)) tellOthers("userActivity", userId, { active: false });
  });

  socket.on("userActivity", (activity: Data) => {
    const { ping: _ping, ...lasting } = activity ?? {};
    Object.assign(socket.data.activity, lasting);
    tellOthers("userActivity", userId, activity ?? {});
  });

  socket.on("time", (reply?: (time: number) => void) => reply?.(performance.now()));

  // The writer hears of its own write in the same stream as everyone else, so all clients apply writes in one order.
  socket.on("modifyDocument", (request: Modification, reply?: (answer: ModificationReply) => void) => {
    try {
      const results = world.modify(userId, request);
      for (const each of sockets) each.emit("modifyDocument", results, userId);
      reply?.({ ids: results.at(-1)!.entries.map(({ _id }) => String(_id)) });
    } catch (error) {
      reply?.({ error: (error as Error).message });
    }
  });

  if (!manifest.socket) return;
  const channel = `module.${manifest.id}`;
  socket.on(channel, (data: unknown, ...rest: unknown[]) => {
    const json = JSON.stringify(data ?? null);
    const recipients = (rest[0] as { recipients?: unknown } | undefined)?.recipients;
    if (Buffer.byteLength(json) <= MAX_MESSAGE_BYTES) {
      const hears = (each: Socket) => (Array.isArray(recipients) ? recipients.includes(each.data.userId) : each !== socket);
      for (const each of sockets) if (hears(each)) each.emit(channel, JSON.parse(json), userId);
    }
    const acknowledge = rest.at(-1);
    if (typeof acknowledge === "function") acknowledge();
  });
}
