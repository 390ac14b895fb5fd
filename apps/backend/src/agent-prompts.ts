// The system prompts of the agent's nodes, by which the replay models also tell them apart.

export const RESEARCH_PROMPT =
  "Research the user's request. Look up the closest sample with findSample, if you have that tool. Then give your findings as three short points. Do not write the answer yet.";

export const WRITE_PROMPT = "Write the answer to the user's request in Markdown, from the findings of the research.";
