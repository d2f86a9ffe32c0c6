export const stepText = {
  workName: (lesson: string, step: string) => `${lesson}: ${step}`,
};
