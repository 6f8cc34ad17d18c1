// Package cql reads and writes queries in CQL 1.2 and in CAQL, its extension for image search.
//
// From CAQL it takes:
//   - the relation contains, and single quotes; a doubled quote inside a string stands for one;
//   - resultSet = ID, which is read like cql.resultSetId = ID;
//   - an unquoted URI or Bib-1.N as an index;
//   - INDEX SimilarTo|PartOf|part of ANALYSER IMAGE, where an unquoted image runs to the next
//     boolean, sortBy or closing parenthesis;
//   - further terms that keep the index: creator contains Morris and William. After any other
//     relation CQL's reading wins and the term stands alone, unless the "and" is quoted, as in
//     title = advise "and" consent.
//
// It departs from CQL 1.2 in these ways:
//   - Typographic quotes are quotes, and an unquoted URL is one term whose ? masks nothing.
//   - A prefix assignment may begin any operand, and holds to the end of its parentheses.
//   - Between two names of relations, contains is a plain word: all contains any is one term.
//   - The name of a relation cannot be quoted, and has no punctuation but . _ - and :.
//   - The names of modifiers are put in lower case.
//   - A query has at most 1,000 clauses, in at most 64 levels of parentheses.
package cql
