export const site = {
  app: {
    pages: "Pages",
    myPension: "My pension",
    light: "Switch to the light theme",
    dark: "Switch to the dark theme",
    notFound: "There is no such page",
    crashed: "Something went wrong on this page. Your saved plan is safe: reload to go on.",
    newVersion: "A new version of Glidelab is ready.",
    update: "Update",
    retry: "Try again",
    close: "Close",
    cancel: "Cancel",
    licences: "Licences",
    footer:
      "Glidelab calculates on your own device and sends nothing anywhere. Its figures come from its own model and are not advice.",
  },
  status: {
    solving: "Calculating…",
    preview: "Preview; checking…",
    notPrinted: "These figures are still being checked. Print again in a moment.",
    refining: "First estimate; refining…",
    done: "Up to date",
    stale: "Not up to date: this is the last good result",
    staleShort: "Not up to date",
  },
  field: {
    range: (label: string, typed: string, min: string, max: string, whole: boolean): string =>
      `${typed && `${label} cannot be “${typed}”. `}Enter a ${whole ? "whole " : ""}number from ${min} to ${max}.`,
    monthRange: (label: string, typed: string, min: string, max: string): string =>
      `${typed && `${label} cannot be “${typed}”. `}Enter a month and a year, from ${min} to ${max}.`,
    monthPattern: "mm-yyyy",
    shortAge: (years: number, months: number): string => `${years}y\u00a0${months}m`,
    longAge: (years: number, months: number): string =>
      `${years} and ${months} ${months === 1 ? "month" : "months"}`,
    whichOne: "Which do you mean?",
    slider: (label: string): string => `${label}, slider`,
    row: (n: number): string => `Row ${n}`,
    removeRow: (n: number): string => `Remove row ${n}`,
    addRow: "Add a row",
    fromAge: "From age",
    percentage: "Percentage",
    refused: (label: string, typed: string): string => `${label} cannot be “${typed}”.`,
    atMost: (most: string): string => `It can be ${most} at most.`,
  },
  chart: { showTable: "Show as table", showChart: "Show as chart", saveImage: "Save image" },
  share: {
    button: "Share a link",
    explanation:
      "The link holds all the figures you entered, so anyone who has it can see them. It does not pass through a server.",
    localFile:
      "You opened Glidelab from a file, so this link works on this device only. To share your figures, save them as a file.",
    link: "Link",
    copy: "Copy link",
    copied: "Copied.",
    copyByHand: "Select the link and copy it yourself.",
  },
  shared: {
    viewing: "You are looking at a shared plan. Your own plan is untouched.",
    keep: "Make it my plan",
    back: "Back to my plan",
    cannotOpen: "The link cannot be opened, so you see your own plan.",
  },
};
