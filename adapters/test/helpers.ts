export { BROKEN_FENCE, CROOKED, MENDED_FENCE, STRAIGHT, project } from '../../cli/test/helpers';

/** A block of Markdown whose inner fence closes it too soon. */
export const BROKEN_NEST = '# Notes\n\n```markdown\n## Use\n\n```sh\nls\n```\n\nThat is all.\n```\n\nThe end.\n';
export const MENDED_NEST = '# Notes\n\n````markdown\n## Use\n\n```sh\nls\n```\n\nThat is all.\n````\n\nThe end.\n';
