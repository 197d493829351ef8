// Stands in for the plugin's C# controller in the preview.
import type { Poll } from './src/types.js';

const poll = (unique: string, name: string, votes: Record<string, number>): [string, Poll] => [
  unique,
  {
    entityType: 'poll',
    unique,
    name,
    answers: Object.entries(votes).map(([text, votes]) => ({ unique: text, text, votes })),
  },
];

const polls = new Map([
  poll('lunch', 'What should we have for lunch?', { Soup: 12, Salad: 7, Smørrebrød: 21 }),
  poll('release', 'Which day is best for a release?', { Tuesday: 30, Thursday: 18, Friday: 2 }),
]);

export default {
  'GET */api/v1/polls': () => [...polls.values()],
  'PUT */api/v1/polls/:unique': ({ body }: { body: Poll }) => polls.set(body.unique, body).get(body.unique),
  'DELETE */api/v1/polls/:unique': ({ params }: { params: { unique: string } }) =>
    void polls.delete(params.unique),
};
