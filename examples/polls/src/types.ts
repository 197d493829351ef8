export interface Answer {
  unique: string;
  text: string;
  votes: number;
}

export interface Poll {
  entityType: string;
  unique: string;
  /** The question. */
  name: string;
  answers: Answer[];
}
