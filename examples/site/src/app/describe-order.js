module.exports = function describeOrder(drinks) {
  return drinks.length === 0 ? 'Choose a drink.' : 'Your order: ' + drinks.join(', ');
};
