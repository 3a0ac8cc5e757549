/** The command cannot do its work. Its message is all that the user needs, so it is printed with no stack. */
export class Failure extends Error {}
