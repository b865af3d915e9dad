import { expect, test } from 'vitest';
import { findIncludes } from './template-includes.js';

const namesIn = (path, text) => findIncludes(path, Buffer.from(text)).map(({ name }) => name);

test.each([
  ['a.html', `@@include('b.html')`, 'b.html', 'Write to me@@include.test'],
  ['a.scss', `@include('b.scss')`, 'b.scss', '@include rounded(4px);'],
  ['a.ejs', `<%- include('b') %>`, 'b', `<% if (tags.includes('b')) { %>`],
  ['a.njk', '{% extends "b.njk" %}', 'b.njk', '{% if user %}{% used %}'],
  ['a.hbs', '{{#extend "b"}}', 'b', '{{embed video}}'],
  ['a.hbs', '{{> b}}', 'b', '{{> @partial-block}}'],
  ['a.js', '//= require b', '*', '// a = required'],
  ['a.js', '// @include b.js', '*', '// @include rounded'],
  ['a.html', '<!-- build:js b.js -->', '*', '<!-- build the page -->'],
  ['a.html', '<script src="b.js" inline></script>', '*', '<img class="inline" src="b.png">'],
  ['a.md', '---\nlayout: b\n---', '*', 'The layout: two columns'],
  ['a.njk', '{% include "b" + ending %}', '*', 'Prices include "tax"'],
  ['a.pug', 'include b', 'b.pug', 'p Prices include tax'],
  ['a.pug', `- const b = require('./b')`, '*', 'p We require (free) tickets'],
])('in %s, %j includes %s, and %j includes nothing', (path, including, name, ordinary) => {
  expect(namesIn(path, including)).toEqual([name]);
  expect(namesIn(path, ordinary)).toEqual([]);
});
