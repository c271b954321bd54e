// Readers hold links and drafts like these, so they must go on opening. Never regenerate them.

export const linkOfVersion1 =
  "#v=1&program=q1YqLkktULIy1FEqzi8tSk5VslIqSyxSyFPIzCuJyUvLLdELTk7M01DL04TwAoqAEjl5GjFK6UWHtx2enxqjpKOQp5WnqaSjlJlXUFoCNMDQAARi8oBCJYlF6akgscSiXKVaAA&check=e7882215";

export const draftOfVersion1 = {
  key: "off-by-a-bit:draft:mjf8x2k0-4q7c1z",
  value:
    '{"version":1,"usedAt":1766327016000,"source":"mine := 6\\nfmt.Println(mine * 7)","input":"","target":"arm64"}',
};
