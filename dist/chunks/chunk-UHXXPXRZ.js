// cli/baseline/decode.ts
function decodeText(bytes) {
  return new TextDecoder(bytes[0] === 255 && bytes[1] === 254 ? "utf-16le" : "utf-8").decode(bytes);
}

export {
  decodeText
};
