import { deserialize, serialize } from 'node:v8';
import { liveBytes } from '../race/heap.js';

/** A key-value store in memory, so that no device's speed counts. It copies texts, as a real one does. */
export class Disk {
  /** The bytes that it holds, and those that it was ever given. */
  held = 0;
  written = 0;
  #items: Map<string, Buffer>;

  constructor(image?: Buffer) {
    this.#items = image ? deserialize(image) : new Map();
  }

  async getItem(key: string): Promise<string | null> {
    return this.#items.get(key)?.toString() ?? null;
  }

  async setItem(key: string, text: string): Promise<void> {
    const bytes = Buffer.from(text);
    this.written += bytes.length;
    this.held += bytes.length - (this.#items.get(key)?.length ?? 0);
    this.#items.set(key, bytes);
  }

  async removeItem(key: string): Promise<void> {
    this.held -= this.#items.get(key)?.length ?? 0;
    this.#items.delete(key);
  }

  /** A copy of the contents, which lies outside the heap. */
  image(): Buffer {
    return serialize(this.#items);
  }

  /** The size of the heap, leaving out this disk. */
  heapBeside(): number {
    const image = this.image();
    this.#items.clear();
    const bytes = liveBytes();
    this.#items = deserialize(image);
    return bytes;
  }
}
